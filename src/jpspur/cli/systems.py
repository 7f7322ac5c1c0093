import argparse

from jpspur.cli.parser import Parser
from jpspur.cli.terminal import print_json, print_table
from jpspur.query.catalogue import catalogue
from jpspur.query.messages import nearest
from jpspur.text import Text, quoted

_HEADER = ("id", Text("名称", "name"), Text("通称", "also called"), Text("この版のみ", "only in"))
_NONE = Text("{text} に当たる種類はありません{hint}", "no system matches {text}{hint}")


def configure(parser: Parser) -> None:
    about = Text("識別子、名称、通称の一部", "part of an id, a name or an everyday alias")
    parser.option("text", metavar="TEXT", nargs="*", help=about)
    parser.json_option()


def run(args: argparse.Namespace) -> int:
    known, text = catalogue(), " ".join(args.text)
    found = known.search(text)
    if args.json:
        print_json([system.to_dict() for system in found])
    elif found:
        rows = (
            (
                s.id,
                s.name,
                ", ".join(s.aliases),
                "" if len(s.editions) == len(known.editions) else ", ".join(s.editions),
            )
            for s in found
        )
        print_table([_HEADER, *rows], args.lang)
    else:
        hint = nearest(text, (name for system in known.search() for name in system.names))
        print(_NONE.format(text=quoted(text), hint=hint).get(args.lang))
    return 0
