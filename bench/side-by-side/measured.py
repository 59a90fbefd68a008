"""Runs a Python command, then writes its CPU time and peak memory to descriptor 3."""
import atexit
import os
import re
import resource
import runpy
import sys


def report():
    usage = resource.getrusage(resource.RUSAGE_SELF)
    kibibytes = usage.ru_maxrss // 1024  # as macOS counts it
    if os.path.exists("/proc/self/status"):
        with open("/proc/self/status") as status:
            kibibytes = re.search(r"VmHWM:\s*(\d+)", status.read())[1]
    os.write(3, f"{usage.ru_utime + usage.ru_stime} {kibibytes}".encode())


atexit.register(report)
del sys.argv[0]
runpy.run_path(sys.argv[0], run_name="__main__")
