"""Read the list of students."""

import csv
from dataclasses import dataclass
from pathlib import Path

from bank.errors import FileError, Place, quoted
from bank.files.reading import read_text


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""


def read_roster(path: Path, id_column: str | None = None) -> list[Student]:
    reader = csv.DictReader(read_text(path, limit=50_000_000).splitlines())
    column = id_column or "student"
    if column not in (reader.fieldnames or ()):
        raise FileError(f"There is no column '{column}'. Add it.", Place(str(path), 1))
    students: dict[str, Student] = {}
    for row in reader:
        student = Student((row[column] or "").strip(), (row.get("name") or "").strip())
        if not student.id or student.id in students:
            raise FileError(
                f"The id {quoted(student.id)} is blank or repeated. Give each student their own.",
                Place(str(path), reader.line_num),
            )
        students[student.id] = student
    if not students:
        raise FileError("The roster has no students. Add a row for each.", Place(str(path)))
    return list(students.values())
