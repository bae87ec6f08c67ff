# The installed tool finds ASP.NET Core, serves its page, and ends cleanly when it is told to.
python3 - <<'PYTHON'
import subprocess
import urllib.request

server = subprocess.Popen(["optimizer", "serve", "--no-browser"], stdout=subprocess.PIPE, text=True)
try:
    address = server.stdout.readline().strip()
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    assert b"Start from your records" in direct.open(address).read()
    assert b"weibull" in direct.open(address + "models").read()
finally:
    server.terminate()
assert server.wait(timeout=60) == 0
PYTHON
