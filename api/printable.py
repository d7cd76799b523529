"""What the API's results share."""

from abc import ABC, abstractmethod


class Printable(ABC):
    """`print` shows the text of the command."""

    @abstractmethod
    def to_text(self) -> str: ...

    def __str__(self) -> str:
        return self.to_text()
