"""Rosters as platforms and spreadsheets write them. Every name is made up."""

import pytest
from openpyxl import Workbook
from tests.classroom import run, write

from sigsheet import SigsheetError
from sigsheet.classes.roster import read_roster

CLASS = {("ada", "ampere"), ("coulomb", "zoë")}


def names_in(students):
    return [tuple(sorted(each.name.replace(",", "").lower().split())) for each in students]


@pytest.mark.parametrize(
    ("text", "left_out", "ada"),
    [
        pytest.param(
            "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (88)\n,,,,,Manual Posting\n"
            '    Points Possible,,,,,10.00\n"Ampere, Ada",700,1001,ada@example.org,P1,\n'
            '"Coulomb, Zoë",702,1003,zoe@example.org,P1,\n"Student, Test",799,,9f1c,P1,\n',
            3, ("1001", "ada@example.org"), id="Canvas",
        ),
        pytest.param(
            'Last Name,First Name,Email Address,Homework 1\nDate,,,"Oct 5, 2026"\nPoints,,,100\n'
            "Class average,,,80\nAmpere,Ada,ada@example.org,\nCoulomb,Zoë,zoe@example.org,\n",
            3, ("", "ada@example.org"), id="Classroom",
        ),
        pytest.param(
            "OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator\n"
            "#1001,#ampere,Ampere,Ada,ada@example.org,#\n"
            "#1003,#zoe,Coulomb,Zoë,zoe@example.org,#\n",
            0, ("1001", "ada@example.org"), id="Brightspace",
        ),
        pytest.param(
            "Assignments data\nFull Name,First Name,Last Name,Email Address,Assignments,Points\n"
            "Ada Ampere,Ada,Ampere,ada@example.org,One,3\n"
            "Ada Ampere,Ada,Ampere,ada@example.org,Two,\n"
            "Zoë Coulomb,Zoë,Coulomb,zoe@example.org,One,\n",
            2, ("", "ada@example.org"), id="Teams grades",
        ),
        pytest.param(
            "2. Participants\nName\tEmail\tRole\nTess Tesla\tt@example.org\tOrganizer\n"
            "Ada Ampere\tada@example.org\tAttendee\nZoë Coulomb\tzoe@example.org\tAttendee\n"
            "3. In-Meeting Activities\nName\tJoin Time\tEmail\nAda Ampere\t9:00\tada@example.org\n",
            4, ("", "ada@example.org"), id="Teams attendance",
        ),
        pytest.param(
            "Imię,Nazwisko,Numer ID,E-mail,Kurs razem\nAda,Ampere,1001,ada@example.org,-\n"
            "Zoë,Coulomb,,zoe@example.org,-\n,Średnia ogólna,,,7\n",
            1, ("1001", "ada@example.org"), id="Moodle",
        ),
        pytest.param(
            "nazwisko;imie;imie2;skreslony;rezygnacja;indeks\nAmpere;Ada;Maria;0;0;300100\n"
            "Ohm;Al;;1;0;300102\nVolt;Bo;;0;1;300103\nCoulomb;Zoë;;0;0;300101\n",
            2, ("300100", ""), id="USOS",
        ),
        pytest.param(
            "Class 2a\nNo;Name\n1;Ada Ampere\nClass 2b\nNo;Name\n1;Zoë Coulomb\n2;\n",
            3, ("1", ""), id="two classes, one below the other",
        ),
        pytest.param(
            "Lp.;Nazwisko i imiona ucznia;Klasa\n1;Ampere Ada;2a\n2;Coulomb Zoë;2a\n",
            0, ("1", ""), id="a Polish register",
        ),
        pytest.param(
            "Pupil's Name,Reg Group\nAda Ampere,9B\nZoë Coulomb,9B\n", 0, ("", ""), id="a register"
        ),
        pytest.param(
            "Name,Group,,Name,Group\nAda Ampere,A,,Zoë Coulomb,B\n", 0, ("", ""), id="side by side"
        ),
        pytest.param("Ada Ampere\n-----\nZoë Coulomb\n", 1, ("", ""), id="a list with a rule"),
        pytest.param("Klasa 2b\nAda Ampere\nZoë Coulomb\n", 1, ("", ""), id="a list with a title"),
    ],
)  # fmt: skip
def test_rows_that_are_not_students_are_left_out_and_counted(tmp_path, text, left_out, ada):
    students, notes = read_roster(write(tmp_path / "class.csv", text))
    assert sorted(names_in(students)) == sorted(CLASS)
    assert (students[0].id, students[0].email) == ada
    assert [note.values["count"] for note in notes] == ([left_out] if left_out else [])


@pytest.mark.parametrize("lang", ["en", "pl"])
@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "Begoña Muñoz|Agnès Ampère|Bjørn Ørsted|João Simões|Håkon Næss|Søren Møller|"
         "Hélène Michèle|François Lefèvre|Niccolò Forlì|Jürgen Weiß|Þór Guðmundsson|Iñaki Peña"),
        ("cp1250", "Michał Próbny|Jan Kamiński|Ewa Kędzior|Ola Kopeć|Józef Bąk|Żaneta Wiśnia|"
         "Jiří Dvořák|Petr Černý|Ana Jović|Gergő Szűcs|Ioana Bălan|Věra Růžička"),
        ("iso8859_2", "Józef Bąk|Żaneta Wiśnia|Jaś Źrebiec"),
        ("cp1254", "Ayşe Yılmaz|Çağla Doğan"),
        ("cp1251", "Олена Шевченко"),
        ("mac_roman", "Begoña Muñoz|Jürgen Weiß"),
    ],
)  # fmt: skip
def test_a_legacy_roster_keeps_its_letters_and_says_how_it_was_read(
    tmp_path, lang, encoding, names
):
    for some in (*([name] for name in names.split("|")), names.split("|")):
        file = write(tmp_path / "class.csv", "\n".join(["name", *some]), encoding)
        students, notes = read_roster(file, lang=lang)
        assert [student.name for student in students] == some
        assert "--encoding" in str(notes[0])


def test_a_tab_that_is_left_out_is_named_and_can_be_picked(tmp_path):
    book = Workbook()
    book.active.title, book.active.sheet_state = "Last year", "hidden"
    book.active.append(["Name"])
    book.active.append(["Al Ohm"])
    for title, name in (("2a", "Ada Ampere"), ("2b", "Zoë Coulomb")):
        book.create_sheet(title).append(["Name"])
        book[title].append([name])
    book.active = 1
    book.save(file := tmp_path / "class.xlsx")
    command = (
        "assign",
        "lab",
        "--roster",
        file,
        "--out",
        tmp_path / "a",
        "--no-pdf",
        "--overwrite",
    )
    said = run(*command)
    assert "roster: 1" in said
    assert '--tab "2b"' in said
    assert "hidden tab “Last year”" in said
    assert "roster: 2" in run(*command, "--tab", "2A", "--tab", "2b")
    assert [each.name for each in read_roster(file, tabs=["2b"])[0]] == ["Zoë Coulomb"]
    with pytest.raises(SigsheetError, match="Last year, 2a, 2b"):
        read_roster(file, tabs=["3c"])


@pytest.mark.parametrize(
    "text",
    [
        "Ada Ampere,9B\nZoë Coulomb,9B\n",
        "Physics P1,,,Mar 3\nPeriod 1,,,Quiz 1\nOpen Classroom,,,100\nClass average,,,80%\n"
        "Ampere,Ada,ada@example.org,70%\nCoulomb,Zoë,zoe@example.org,90%\n",
    ],
)
def test_a_table_with_no_heading_says_how_its_names_were_read(tmp_path, text):
    students, notes = read_roster(write(tmp_path / "class.csv", text))
    assert sorted(names_in(students)) == sorted(CLASS)
    assert "the names were read as" in str(notes[0])
