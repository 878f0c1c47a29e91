"""Runs `pelorus geodetic -` on each partition of a CSV file, on a Dask cluster.

It starts a scheduler and two workers on loopback, and checks the result against a single run's.
The file needs one header line, and no line breaks inside quotes.
"""

import argparse
import logging
import os
import shlex
import subprocess
import sys

from dask.bytes import read_bytes
from distributed import Client, Nanny, Scheduler, SpecCluster, get_worker

PARTITIONS = 8


def convert(command, table):
    return subprocess.run(
        [*command, "geodetic", "-"], input=table, stdout=subprocess.PIPE, check=True
    ).stdout


def convert_partition(command, header, lines, first):
    """Each partition goes in as a whole table, and only the first keeps its header."""
    table = convert(command, lines if first else header + lines)
    return get_worker().address, table if first else table.partition(b"\n")[2]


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
        header = file.readline()
    # The workers read their own blocks, each of which ends at a line's end.
    size = max(os.path.getsize(args.file) // PARTITIONS, 1)
    _, [blocks] = read_bytes(args.file, delimiter=b"\n", blocksize=size, sample=False)

    with local_cluster() as cluster, Client(cluster) as client:
        tasks = [
            client.submit(convert_partition, args.command, header, lines, first=(i == 0))
            for i, lines in enumerate(client.compute(blocks))
        ]
        workers, parts = zip(*client.gather(tasks))

    result = b"".join(parts)
    with open(args.file, "rb") as file:
        if result != convert(args.command, file.read()):
            sys.exit("The cluster's result differs from a single run's")
    sys.stdout.buffer.write(result)
    print(
        f"{len(parts)} partitions on {len(set(workers))} workers: the same bytes as a single run",
        file=sys.stderr,
    )


if __name__ == "__main__":
    main()
