"""`jpspur limit-line`: the mask as a file for an instrument."""

import argparse
import sys
from pathlib import Path

from jpspur.cli.check import single
from jpspur.cli.parser import Parser, transmitter_from
from jpspur.cli.terminal import print_json
from jpspur.measure import LINE_FORMATS, limit_line
from jpspur.text import Text


def configure(parser: Parser) -> None:
    parser.fact_options()
    names = Text("{names}（既定は csv）", "{names} (default: csv)").format(names=", ".join(LINE_FORMATS))
    parser.option("--format", default="csv", metavar="NAME", help=names)
    parser.option(
        "--start", metavar="F", help=Text("下端（既定は慣例の測定範囲）", "where to start (default: as is customary)")
    )
    parser.option(
        "--stop", metavar="F", help=Text("上端（既定は慣例の測定範囲）", "where to stop (default: as is customary)")
    )
    parser.option(
        "--offset",
        action="append",
        metavar="DB",
        help=Text("減衰器などの損失。その分だけ線を下げます", "an attenuator's loss, by which the line is lowered"),
    )
    parser.option(
        "--gain",
        action="append",
        metavar="DBI",
        help=Text(
            "空中線利得。EIRP の許容値をその分だけ下げます", "the antenna's gain, by which limits on EIRP are lowered"
        ),
    )
    parser.option("--points", type=int, metavar="N", help=Text("点数の上限", "the most points to use"))
    parser.option(
        "-o",
        "--output",
        metavar="FILE",
        help=Text("出力先（既定は標準出力）", "where to write (default: standard output)"),
    )
    parser.json_option()


def run(args: argparse.Namespace) -> int:
    line = limit_line(
        transmitter_from(args),
        args.format,
        start=args.start,
        stop=args.stop,
        offset=0 if (offset := single(args, "offset")) is None else offset,
        gain=single(args, "gain"),
        points=args.points,
    )
    if args.output:
        # Excel needs the mark to read a clause's kana.
        Path(args.output).write_bytes(line.text.encode("ascii" if line.text.isascii() else "utf-8-sig"))
    if args.json:
        print_json(line.to_dict(args.lang))
        return 0
    if not args.output:
        # As bytes, or Windows would double the carriage returns that some instruments need.
        sys.stdout.flush()
        sys.stdout.buffer.write(line.text.encode())
        sys.stdout.buffer.flush()
    print(*(note.get(args.lang) for note in line.notes), sep="\n", file=sys.stderr)
    return 0
