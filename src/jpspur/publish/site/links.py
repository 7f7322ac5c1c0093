"""Addresses as seen from one page. All are relative, so that the site works under any path."""

import re
from collections.abc import Mapping
from urllib.parse import quote, urlencode

from markupsafe import Markup

from jpspur.publish.downloads import clause_path
from jpspur.query.catalogue import catalogue


def anchor(citation: str) -> str:
    """`37(4)イ` is `p37-4-イ`."""
    return "p" + re.sub(r"[()]+", "-", citation).removesuffix("-")


def clause_folder(edition: str) -> str:
    """The newest edition keeps the short addresses."""
    return "clauses/" if edition == catalogue().newest else f"clauses/{edition}/"


def clause_address(number: str, edition: str) -> str:
    return f"{clause_folder(edition)}{number.replace('の', '-')}/"


class Links:
    def __init__(self, address: str, datasette_url: str | None) -> None:
        self.root = "../" * address.count("/") or "./"
        self.datasette_url = datasette_url

    def page(self, name: str) -> str:
        return f"{self.root}{name}/"

    def system(self, identifier: str) -> str:
        return self.page(f"systems/{identifier}")

    def clauses(self, edition: str) -> str:
        return self.root + clause_folder(edition)

    def clause(self, number: str, edition: str) -> str:
        return self.root + clause_address(number, edition)

    def provision(self, citation: str, edition: str) -> str:
        number = re.split(r"[^0-9の]", citation)[0]
        return f"{self.clause(number, edition)}#{quote(anchor(citation))}"

    def cite(self, citation: str, edition: str) -> Markup:
        return Markup('<a href="{}">{}</a>').format(self.provision(citation, edition), citation)

    def calculator(self, facts: Mapping[str, str]) -> str:
        return f"{self.root}?{urlencode(facts)}"

    def download(self, path: str) -> str:
        return f"{self.root}../downloads/{path}"

    def clause_json(self, number: str, edition: str) -> str:
        return self.download(clause_path(edition, number))

    def datasette(self, table: str = "", **filters: str) -> str | None:
        if self.datasette_url is None:
            return None
        database = f"{self.datasette_url.rstrip('/')}/jpspur"
        return f"{database}/{table}?{urlencode(filters)}" if table else database
