"""Starts the host. In a worker that the user's script has spawned, it stands for that script.

A pool sends a function by the name of its module, and the script's module has this file's name.
Any Python can read this file, so that an old one is told what is wrong.
"""

import os
import sys

if sys.hexversion < 0x03070000:
    sys.exit("splitbench needs Python 3.7 or later, but %s is %s" % (sys.executable, sys.version.split()[0]))

# PYTHONSAFEPATH keeps this folder off the path.
sys.path.append(os.path.dirname(os.path.abspath(__file__)))

import splitbench_host
import splitbench_script

if __name__ == "__main__":
    splitbench_host.main(splitbench_script.serve if sys.argv.pop() == "problem" else splitbench_host.serve)
elif __name__ == "splitbench_method":
    splitbench_host.load(os.environ[splitbench_host.SCRIPT])
