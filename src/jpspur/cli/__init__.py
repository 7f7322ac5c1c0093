"""The `jpspur` command. Each subcommand is a module with `configure(parser)` and `run(args)`, imported when used."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from jpspur.cli.parser import Parser, chosen_language, joined_negatives
from jpspur.query.messages import nearest
from jpspur.text import InputError, Lang, Text, quoted

BAD_INPUT = 2
INTERRUPTED = 130

# What each does, and an example.
COMMANDS = {
    "serve": (
        Text("サイト、Datasette、ダウンロードを配信する", "serve the site, Datasette and the downloads"),
        "--port 8000",
    ),
    "build": (Text("静的サイトとデータセットを書き出す", "write the static site and the dataset"), "public"),
    "limit": (
        Text("送信設備に当てはまる許容値と根拠を示す", "give the limits of one transmitter, and why"),
        "--system amateur --frequency 7.1MHz --power 100W --bandwidth 3kHz --at 14.2MHz",
    ),
    "batch": (Text("CSV や JSON Lines の各行に答える", "answer each row of a CSV or JSON Lines file"), "radios.csv"),
    "systems": (Text("無線局の種類を一覧・検索する", "list or search the systems"), "Wi-Fi"),
    "diff": (Text("二つの版の違いを示す", "show what changed between two editions"), "2017-04-17 2026-03-25"),
    "audit": (
        Text("データを条文と突き合わせる", "hold the data against a text of the table"),
        "table.md --edition 2026-03-25",
    ),
    "trace": (Text("測定ファイルをどう読んだかを示す", "show how an analyser file is read"), "sweep.csv"),
    "check": (
        Text("測定したスペクトルを許容値と比べる", "hold measured traces against the limits"),
        "sweep.csv --system amateur --frequency 7.1MHz --power 100W --bandwidth 3kHz --offset 40",
    ),
    "limit-line": (
        Text("マスクを測定器用のファイルにする", "write the mask as a file for an instrument"),
        "--system amateur --frequency 7.1MHz --power 100W --bandwidth 3kHz --format csv",
    ),
}

_OVERVIEW = Text(
    "使い方: jpspur コマンド [オプション]\n\nスプリアス発射・不要発射の強度の許容値（無線設備規則 別表第三号）\n\n"
    "{commands}\n\n各コマンドのオプションは jpspur コマンド --help、版は jpspur --version、言語は --lang ja|en です。",
    "usage: jpspur COMMAND [OPTIONS]\n\nJapan's limits on spurious and unwanted radio emissions\n\n"
    "{commands}\n\njpspur COMMAND --help lists the options, --version the editions; --lang is ja or en.",
)
_EXAMPLE = Text("例: jpspur {name} {example}", "example: jpspur {name} {example}")
_UNKNOWN = Text("{name} というコマンドはありません{hint}", "there is no command {name}{hint}")


def _overview(lang: Lang) -> str:
    rows = (
        f"  {name:<11} {job.get(lang)}\n{'':14}{_EXAMPLE.format(name=name, example=example).get(lang)}"
        for name, (job, example) in COMMANDS.items()
    )
    return _OVERVIEW.format(commands="\n".join(rows)).get(lang)


def _version() -> str:
    from jpspur import __version__
    from jpspur.query.catalogue import catalogue

    known = catalogue()
    return f"jpspur {__version__} (dataset {known.metadata['version']}; editions {', '.join(known.editions)})"


def command_parser(name: str, lang: Lang = "en") -> Parser:
    job, example = COMMANDS[name]
    parser = Parser(f"jpspur {name}", job, _EXAMPLE.format(name=name, example=example), lang)
    module = import_module(f"jpspur.cli.{name.replace('-', '_')}")
    module.configure(parser)
    parser.set_defaults(run=module.run)
    return parser


def _dispatch(arguments: list[str], lang: Lang) -> int:
    if not arguments or arguments[0] in ("-h", "--help", "help"):
        print(_overview(lang))
        return 0 if arguments else BAD_INPUT
    if arguments[0] in ("-V", "--version"):
        print(_version())
        return 0
    name, *rest = arguments
    if name not in COMMANDS:
        raise InputError(_UNKNOWN.format(name=quoted(name), hint=nearest(name, COMMANDS)))
    args = command_parser(name, lang).parse_intermixed_args(joined_negatives(rest))
    args.lang = lang
    if getattr(args, "json", False) and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    status: int = args.run(args)
    sys.stdout.flush()
    return status


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:
        # The commands make many lasting objects and few cycles; looking for those so often, and once more on the
        # way out, would take a tenth of a run.
        gc.set_threshold(50_000)
        atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        # A pipe on Windows is in the local code page, which lacks some signs.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    lang: Lang = "en"
    try:
        lang, arguments = chosen_language(sys.argv[1:] if argv is None else argv)
        return _dispatch(arguments, lang)
    except InputError as error:
        print(f"jpspur: {error.text.get(lang)}", file=sys.stderr)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return INTERRUPTED
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        print(f"jpspur: {where}{error.strerror or error}", file=sys.stderr)
    except KeyboardInterrupt:
        return INTERRUPTED
    return BAD_INPUT
