from pathlib import Path
from typing import Annotated

import typer


def serve(
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="A member file to open.")] = None,
    port: Annotated[int | None, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Enter and check a member in a browser. The page is served to this computer alone."""
    import threading
    import webbrowser

    from haunch.web.server import LOOPBACK, local_server

    server = local_server(file, port)
    address = f"http://{LOOPBACK}:{server.port}/"
    print(address, "Press Ctrl-C to stop.", sep="\n", flush=True)
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    server.serve_forever()
