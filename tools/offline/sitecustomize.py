"""Refuse the network. Every Python process of a test imports this when it starts.

An attempt is also written to the file that LAPNB_NETWORK_LOG names, so that the test fails even
if it catches the error. Servers on this computer stay within reach.
"""

import os
import re
import socket
import sys

THIS_COMPUTER = re.compile(r"|None|localhost|127(\.\d+){3}|0\.0\.0\.0|::1?")


def refuse_other_hosts(event: str, arguments: tuple) -> None:
    if event in ("socket.getaddrinfo", "socket.gethostbyname"):
        host = arguments[0]
    elif event in ("socket.connect", "socket.sendto") and isinstance(arguments[1], tuple):
        host = arguments[1][0]
    else:
        return
    host = host.decode() if isinstance(host, bytes) else str(host)
    if not THIS_COMPUTER.fullmatch(host) and host != socket.gethostname():
        with open(os.environ["LAPNB_NETWORK_LOG"], "a") as log:
            print(host, file=log)
        raise OSError(f"No test may use the network, but this one tried to reach {host}.")


sys.addaudithook(refuse_other_hosts)
