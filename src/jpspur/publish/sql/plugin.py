"""Datasette's hooks: `/-/limit.json`, and a search that finds Japanese words of any length."""

from collections.abc import Callable
from typing import Any
from urllib.parse import parse_qsl

from datasette import Response, hookimpl, utils
from datasette.filters import FilterArguments

from jpspur.publish.dataset import dataset
from jpspur.publish.sql import answers
from jpspur.publish.sql.engine import Engine, search_form
from jpspur.text import InputError

MOST_WORDS = 20


async def _limit_json(request: Any) -> Any:
    headers: dict[str, str] = {}
    utils.add_cors_headers(headers)
    try:
        status, body = 200, answers.from_pairs(parse_qsl(request.query_string, keep_blank_values=True)).to_dict()
    except InputError as error:
        status, body = 400, {"error": error.text.get("ja" if request.args.get("lang") == "ja" else "en")}
    return Response(answers.as_json(body), status, headers, "application/json; charset=utf-8")


@hookimpl  # type: ignore[untyped-decorator]
def register_routes() -> list[tuple[str, Callable[..., Any]]]:
    return [(r"^/-/limit\.json$", _limit_json)]


# Last, so that its word on whether the table can be searched is the one that stays.
@hookimpl(trylast=True)  # type: ignore[untyped-decorator]
def filters_from_request(request: Any, database: str, table: str, datasette: Any) -> Any:
    """Every word must stand somewhere in the row. An index would miss words of two characters."""
    described = dataset().everything.get(table)
    if not described or not isinstance(datasette.get_database(database), Engine):
        return None
    search = request.args.get("_search", "").strip()
    words = {f"word{number}": word for number, word in enumerate(map(search_form, search.split())) if word}
    if len(words) > MOST_WORDS:
        raise utils.asgi.BadRequest(f"_search takes at most {MOST_WORDS} words")
    row = " || '|' || ".join(f"coalesce(\"{name}\", '')" for name in described.names)
    tests = [f"instr(search_form({row}), :{name})" for name in words]
    said = [f'search matches "{search}"'] if words else []
    return FilterArguments(tests, words, said, {"supports_search": True, "search": search})
