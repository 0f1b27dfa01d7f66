"""The real JupyterLab, started by `calcpack lab` on loopback and driven in Chromium."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
from urllib.request import ProxyHandler, build_opener

import pytest
from playwright.sync_api import expect, sync_playwright

import calcpack

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
PATIENCE = 120_000  # ms

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="no Chromium on PATH"),
]


@pytest.fixture
def lab(tmp_path):
    """The address of a running JupyterLab."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex(8)
    flags = ["--no-browser", "--ip", "127.0.0.1", "--port", str(port), f"--IdentityProvider.token={token}"]
    flags += ["--LabApp.news_url=None", "--LabApp.extension_manager=readonly", "--LabApp.expose_app_in_browser=True"]
    flags += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    flags += ["--allow-root"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    private = {f"JUPYTER_{kind}_DIR": str(tmp_path / kind) for kind in ("CONFIG", "DATA", "RUNTIME")}
    command = [sys.executable, "-m", "calcpack", "lab", str(tmp_path / "work"), *flags]
    server = subprocess.Popen(command, env=os.environ | private)
    try:
        for _ in range(PATIENCE // 250):
            assert server.poll() is None, "JupyterLab did not start"
            try:
                build_opener(ProxyHandler({})).open(f"http://127.0.0.1:{port}/api", timeout=5).close()
                break
            except OSError:
                time.sleep(0.25)
        yield f"http://127.0.0.1:{port}/?token={token}"
    finally:
        server.terminate()
        server.wait(60)


@pytest.fixture
def page():
    assert CHROMIUM, "CI must have Chromium"
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        page = browser.new_page(viewport={"width": 1500, "height": 1100})
        page.set_default_timeout(PATIENCE)
        yield page
        browser.close()


def run_all_cells(page):
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.connectionStatus === 'connected'"
    )
    page.evaluate("void window.jupyterapp.commands.execute('notebook:run-all-cells')")


def download(page, label, folder):
    with page.expect_download() as started:
        page.get_by_role("button", name=label).click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def test_change_a_field_see_the_verdict_flip_and_download_the_report(lab, page, tmp_path):
    page.goto(lab)
    run_all_cells(page)
    verdict, force = page.locator(".calcpack-verdict"), page.locator(".calcpack-input-N input")
    expect(verdict).to_contain_text("All checks hold")
    expect(page.locator(".calcpack-snapshot")).to_be_hidden()
    saved = download(page, "Save inputs", tmp_path)

    force.fill("1500")
    expect(verdict).to_contain_text("Not all checks hold")
    page.locator(".calcpack-columns").evaluate("columns => columns.scrollIntoView()")
    expect(verdict).to_be_in_viewport(ratio=0.9)
    report = download(page, "HTML report", tmp_path)
    assert calcpack.load(report)["N"].m_as("kN") == 1500

    force.fill("1500 mm")
    expect(verdict).to_contain_text("No result")
    expect(page.locator(".calcpack-input-N")).to_contain_text("cannot be converted to kN")

    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Load inputs").click()
    chooser.value.set_files(saved)
    expect(verdict).to_contain_text("All checks hold")
    expect(page.locator(".calcpack-calculation img")).to_be_visible()

    requests = []
    reader = page.context.browser.new_page(offline=True)
    reader.on("request", lambda request: requests.append(request.url))
    reader.goto(report.as_uri())
    expect(reader.locator(".verdict")).to_contain_text("Not all checks hold")
    assert [url for url in requests if not url.startswith("data:")] == [report.as_uri()]
