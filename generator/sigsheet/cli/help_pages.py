"""--help and errors of usage, from the catalogues. Click's own are only in English."""

import locale
import os
import re
from collections.abc import Sequence

import click

from sigsheet.errors import SigsheetError, nearest
from sigsheet.language import LANGUAGES, catalogue, say


def language_asked(arguments: Sequence[str]) -> str:
    """That of --lang, wherever it stands, or else the computer's."""
    stated = re.search(r"--lang[ =](\w+)", " ".join(arguments))
    own = stated[1] if stated else (os.environ.get("LANG") or locale.getlocale()[0] or "").lower()
    code = locale.normalize(own.partition("_")[0])[:2]  # Windows says "Polish_Poland"
    return code if code in LANGUAGES else "en"


def _in_language(usage: str, lang: str) -> str:
    """With words for the placeholders, such as FILE."""
    words = catalogue(lang, "help")["placeholders"]
    return re.sub("[A-Z_]{3,}", lambda found: words.get(found[0], found[0]), usage)


def help_text(context: click.Context, lang: str, commands: Sequence[str] = ()) -> str:
    command, texts = context.command, catalogue(lang, "help")
    name = "sigsheet" if commands else context.info_name
    page = context.make_formatter()
    pieces = "COMMAND [OPTIONS]" if commands else " ".join(command.collect_usage_pieces(context))
    page.write_usage(context.command_path, _in_language(pieces, lang), f"{texts['usage']} ")
    page.write_paragraph()
    with page.indentation():
        page.write_text(
            re.sub(r"\n\n(?=.*\n  )", "\n\n\b\n", texts[str(name)])
        )  # \b keeps the lines
    options = (each for each in command.get_params(context) if isinstance(each, click.Option))
    with page.section(texts["options"]):
        page.write_dl([_option_row(each, context, lang) for each in options])
    if commands:
        with page.section(texts["commands"]):
            page.write_dl([(each, texts[each].partition("\n")[0]) for each in commands])
    return page.getvalue().rstrip()


def _option_row(option: click.Option, context: click.Context, lang: str) -> tuple[str, str]:
    texts, flag = catalogue(lang, "help"), max(option.opts, key=len)
    said = [texts.get(f"{context.info_name} {flag}") or texts[flag]]
    if option.required:
        said.append(texts["required"])
    if isinstance(option.default, str | int) and option.default and not option.is_flag:
        said.append(say(lang, "help.default", value=option.default))
    value = "" if option.is_flag else option.make_metavar(context).removesuffix(" RANGE")
    return _in_language(f"{flag} {value}".strip(), lang), " ".join(said)


def usage_error(error: click.UsageError, lang: str) -> str:
    context = error.ctx
    path = context.command_path if context else "sigsheet"
    return f"{_as_ours(error, lang).say(lang)} {say(lang, 'help.try-help', command=path)}"


def _as_ours(error: click.UsageError, lang: str) -> SigsheetError:
    if isinstance(error, click.NoSuchOption):
        hint = nearest(error.option_name, error.possibilities or ())
        return SigsheetError("help.no-option", name=error.option_name, hint=hint)
    if isinstance(error, click.BadOptionUsage):
        return SigsheetError("help.no-value", name=error.option_name)
    if not (isinstance(error, click.BadParameter) and error.param and error.ctx):
        return SigsheetError("help.bad-usage")
    parameter, kind = error.param, error.param.type
    placeholder = _in_language(parameter.make_metavar(error.ctx), lang)
    name = parameter.opts[0] if isinstance(parameter, click.Option) else placeholder
    if isinstance(error, click.MissingParameter):
        return SigsheetError("help.missing", name=name)
    wanted = say(lang, "help.whole-number") if kind.name.startswith("integer") else placeholder
    if isinstance(kind, click.IntRange):
        wanted += f" ≥ {kind.min}" if kind.max is None else f" {kind.min}–{kind.max}"
    return SigsheetError("help.bad-value", name=name, wanted=wanted)
