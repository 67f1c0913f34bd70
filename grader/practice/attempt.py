"""One go at one variant, and what it earns."""

from dataclasses import dataclass, field

from generator.question.model import AskedChoice, AskedPart, Question
from grader.marking.model import PartMark, Verdict

RETRY_SHARE = 0.5  # what is left of a part's marks after each wrong answer
HINT_SHARE = 0.75  # and once any hint has been taken


@dataclass
class PartState:
    wrong: int = 0  # answers that were read and were not right
    earned: float = 0.0  # the share of the part's marks
    right: bool = False
    shown: bool = False  # a hint has printed its answer


@dataclass
class Attempt:
    problem: str
    seed: str
    time: int | None = None  # its name in the history, from the first answer on
    hints: int = 0
    parts: dict[str, PartState] = field(default_factory=dict)

    def state(self, name: str) -> PartState:
        return self.parts.setdefault(name, PartState())

    def take(self, part: AskedPart, mark: PartMark) -> bool:
        """Count an answer. One that is blank or cannot be read is no try, and gives False."""
        if mark.verdict in (Verdict.blank, Verdict.unreadable):
            return False
        state = self.state(part.name)
        state.earned = max(state.earned, mark.share * self._worth(part, state))
        state.right = mark.verdict is Verdict.correct
        state.wrong += not state.right
        return True

    def _worth(self, part: AskedPart, state: PartState) -> float:
        # A second pick among a few choices shows nothing.
        if state.shown or (state.wrong and isinstance(part, AskedChoice)):
            return 0.0
        return RETRY_SHARE**state.wrong * (HINT_SHARE if self.hints else 1.0)

    def score(self, question: Question) -> float:
        earned = sum(part.points * self.state(part.name).earned for part in question.parts)
        return earned / question.points if question.points else 0.0
