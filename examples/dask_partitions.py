"""Runs `pelorus convert - --to geodetic` on each partition of a CSV file, on a Dask cluster.

It starts a scheduler and two workers on loopback, and checks the result against a single run's.
The file must be UTF-8, with no line breaks inside quotes.
"""

import argparse
import itertools
import logging
import os
import shlex
import subprocess
import sys

from dask.bytes import read_bytes
from distributed import Client, Nanny, Scheduler, SpecCluster, get_worker

PARTITIONS = 8
# The command learns a table's columns, units and decimal mark from this many lines.
TOP_LINES = 1000


def convert(command, table):
    run = subprocess.run(
        [*command, "convert", "-", "--to", "geodetic"], input=table, capture_output=True
    )
    # Bad rows are written all the same, and other partitions may have good ones.
    if run.returncode != 0 and b"No row could be converted" not in run.stderr:
        raise RuntimeError(run.stderr.decode(errors="replace"))
    return run


def convert_partition(command, top, lines, start):
    """Each partition goes in below the top of the file, so that all are read in the same way.

    The top is converted once, by the caller, so `lines` lose whatever part of it they hold.
    """
    rest = lines[max(len(top) - start, 0) :]
    skipped = len(convert(command, top).stdout)
    return get_worker().address, convert(command, top + rest).stdout[skipped:]


def local_cluster():
    # Without a dashboard Dask still serves its status pages, on every interface unless told.
    loopback = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    quiet = {"silence_logs": logging.WARNING}
    worker = {"cls": Nanny, "options": {**loopback, "nthreads": 1, **quiet}}
    return SpecCluster(
        scheduler={"cls": Scheduler, "options": {**loopback, "port": 0}},
        workers={"first": worker, "second": worker},
        **quiet,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=os.path.abspath)
    parser.add_argument("--command", type=shlex.split, default="pelorus", help="how to run pelorus")
    args = parser.parse_args()

    with open(args.file, "rb") as file:
        top = b"".join(itertools.islice(file, TOP_LINES))
    # The workers read their own blocks, each of which ends at a line's end.
    size = max(os.path.getsize(args.file) // PARTITIONS, 1)
    _, [blocks] = read_bytes(args.file, delimiter=b"\n", blocksize=size, sample=False)

    with local_cluster() as cluster, Client(cluster) as client:
        blocks = client.compute(blocks)
        starts = itertools.accumulate(client.gather(client.map(len, blocks)), initial=0)
        tasks = [
            client.submit(convert_partition, args.command, top, lines, start)
            for lines, start in zip(blocks, starts)
        ]
        workers, parts = zip(*client.gather(tasks))

    result = convert(args.command, top).stdout + b"".join(parts)
    with open(args.file, "rb") as file:
        single = convert(args.command, file.read())
    sys.stderr.buffer.write(single.stderr)
    if single.returncode != 0:
        sys.exit(single.returncode)
    if result != single.stdout:
        sys.exit("The cluster's result differs from a single run's")
    sys.stdout.buffer.write(result)
    print(
        f"{len(parts)} partitions on {len(set(workers))} workers: the same bytes as a single run",
        file=sys.stderr,
    )


if __name__ == "__main__":
    main()
