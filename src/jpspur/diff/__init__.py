"""What changed between two editions, computed from the rows."""

from jpspur.diff.clauses import ClauseChange, diff_editions
from jpspur.diff.masks import MaskChange, diff_masks

__all__ = ["ClauseChange", "MaskChange", "diff_editions", "diff_masks"]
