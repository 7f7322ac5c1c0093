"""Japan's limits on spurious and unwanted radio emissions (無線設備規則 別表第三号)."""

__version__ = "1.0.0"
