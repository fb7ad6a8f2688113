# SPDX-License-Identifier: GPL-2.0
"""The guest's first process: set the system up, run the job, record its status, power off."""

import ctypes
import fcntl
import importlib
import json
import os
import socket
import struct
import traceback
from typing import Any

from . import CHECKOUT, SHARED

MS_BIND = 0x1000
RB_POWER_OFF = 0x4321fedc
SIOCSIFFLAGS = 0x8914
IFF_UP = 1

libc = ctypes.CDLL(None, use_errno=True)


def mount(source: str, target: str, flags: int = 0) -> None:
    os.makedirs(target, exist_ok=True)
    if libc.mount(source.encode(), os.fsencode(target), source.encode(), flags, None):
        raise OSError(ctypes.get_errno(), "cannot mount", target)


def set_up(keep: list[str]) -> None:
    for kind, target in [("proc", "/proc"), ("sysfs", "/sys"), ("debugfs", "/sys/kernel/debug"),
                         ("devtmpfs", "/dev"), ("devpts", "/dev/pts"), ("tmpfs", "/dev/shm")]:
        mount(kind, target)
    if os.path.isdir("/sys/kernel/tracing"):
        mount("tracefs", "/sys/kernel/tracing")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.symlink("/proc/self/fd", "/dev/fd")
    for number, name in enumerate(["stdin", "stdout", "stderr"]):
        os.symlink(f"fd/{number}", f"/dev/{name}")

    # The new /tmp must not hide a checkout that lives there.
    hidden = {path: os.open(path, os.O_PATH) for path in keep if path.startswith("/tmp/")}
    mount("tmpfs", "/tmp")
    for path, fd in sorted(hidden.items()):
        mount(f"/proc/self/fd/{fd}", path, MS_BIND)
        os.close(fd)
    os.chdir(CHECKOUT)

    with socket.socket() as any_socket:
        fcntl.ioctl(any_socket, SIOCSIFFLAGS, struct.pack("16sH22x", b"lo", IFF_UP))


def run(job: dict[str, Any]) -> None:
    try:
        status = importlib.import_module(job["entry"]).main(*job["args"])
        (SHARED / "status").write_text(str(status or 0))
    except BaseException:
        traceback.print_exc()


def main() -> None:
    job = json.loads((SHARED / "job.json").read_text())
    os.environ.update(job["env"])
    set_up(job["keep"])
    child = os.fork()
    if not child:
        run(job)
        os._exit(0)
    while os.wait()[0] != child:
        pass
    libc.reboot(RB_POWER_OFF)
