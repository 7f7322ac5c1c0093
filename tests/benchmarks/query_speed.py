import sqlite3
import statistics
import tempfile
import time
from contextlib import closing
from itertools import cycle, islice

from processes import compiled, timed

from jpspur import Transmitter, resolve, resources
from random_transmitters import random_facts

COUNT, ROUNDS, STARTS = 3000, 7, 25
LIMIT = "limit --system amateur --frequency 7.1MHz --power 100W --bandwidth 3kHz --at 14.2MHz --json"


def _microseconds(work, items):
    start = time.perf_counter()
    for item in items:
        work(item)
    return (time.perf_counter() - start) / len(items) * 1e6


def _resolve(facts):
    return resolve(Transmitter(**facts)).at(1e9)


def measure():
    transmitters = random_facts(7, COUNT)
    with closing(sqlite3.connect(resources.DATABASE)) as connection:
        keys = list(islice(cycle(connection.execute("SELECT id FROM rules").fetchall()), COUNT))

        def select(key):
            return connection.execute("SELECT effect, expression_id FROM rules WHERE id = ?", key).fetchone()

        rounds = [(_microseconds(_resolve, transmitters), _microseconds(select, keys)) for _ in range(ROUNDS)]
    with tempfile.TemporaryDirectory() as folder:
        commands = (["-m", "jpspur", *LIMIT.split()], ["-c", "pass"])
        starts = [[timed(command, compiled(folder))[0] * 1000 for command in commands] for _ in range(STARTS)]
    return [
        (
            "resolve(...).at(f), against one indexed SELECT",
            *map(statistics.median, zip(*rounds, strict=True)),
            "μs",
            60,
        ),
        ("limit --json, against python -c pass", *map(statistics.median, zip(*starts, strict=True)), "ms", 8),
    ]
