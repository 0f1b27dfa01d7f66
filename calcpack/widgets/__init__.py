"""The notebook interface, generated from a case's inputs. It holds no engineering."""
