"""Views of a result: equations, the HTML page, the Word document, notebook output and console text."""
