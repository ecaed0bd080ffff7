"""--help and errors of usage, from the catalogues. Click's own are only in English."""

import locale
import os
import re
from collections.abc import Sequence

import click

from sigsheet.errors import SigsheetError, nearest
from sigsheet.language import LANGUAGES, catalogue, say

_PLACEHOLDER = re.compile("[A-Z_]{3,}")
_BEFORE_AN_INDENTED_LIST = re.compile(r"\n\n(?=.*\n  )")
_KEEP_LINES = "\b\n"  # Click does not rewrap a paragraph that starts with this.


def language_asked(arguments: Sequence[str]) -> str:
    """Return the language of --lang, wherever it stands, or else the computer's, or English."""
    if option := re.search(r"--lang[ =](\w+)", " ".join(arguments)):
        locale_name = option[1]
    else:
        locale_name = (os.environ.get("LANG") or locale.getlocale()[0] or "").lower()
    language_name = locale_name.partition("_")[0]  # Windows says "Polish_Poland".
    code = locale.normalize(language_name)[:2]
    return code if code in LANGUAGES else "en"


def help_text(context: click.Context, lang: str, commands: Sequence[str] = ()) -> str:
    """Return the help of one subcommand, or of `sigsheet` itself if its `commands` are given."""
    texts = catalogue(lang, "help")
    if commands:
        description = texts["sigsheet"]
        usage = "COMMAND [OPTIONS]"
    else:
        description = texts[str(context.info_name)]
        usage = " ".join(context.command.collect_usage_pieces(context))
    parameters = context.command.get_params(context)
    options = [parameter for parameter in parameters if isinstance(parameter, click.Option)]

    page = context.make_formatter()
    usage = _translate_placeholders(usage, lang)
    page.write_usage(context.command_path, usage, prefix=f"{texts['usage']} ")
    page.write_paragraph()
    with page.indentation():
        page.write_text(_BEFORE_AN_INDENTED_LIST.sub("\n\n" + _KEEP_LINES, description))
    with page.section(texts["options"]):
        page.write_dl([_option_row(option, context, lang) for option in options])
    if commands:
        with page.section(texts["commands"]):
            page.write_dl([(name, texts[name].splitlines()[0]) for name in commands])
    return page.getvalue().rstrip()


def _translate_placeholders(usage: str, lang: str) -> str:
    """Put words such as FILE and DIR into the user's language."""
    words = catalogue(lang, "help")["placeholders"]
    return _PLACEHOLDER.sub(lambda match: words.get(match[0], match[0]), usage)


def _option_row(option: click.Option, context: click.Context, lang: str) -> tuple[str, str]:
    """Return an option's row in the help: how it is typed, and what it does."""
    texts = catalogue(lang, "help")
    flag = max(option.opts, key=len)
    text_for_this_command = texts.get(f"{context.info_name} {flag}")
    sentences = [text_for_this_command or texts[flag]]
    if option.required:
        sentences.append(texts["required"])
    if isinstance(option.default, str | int) and option.default and not option.is_flag:
        sentences.append(say(lang, "help.default", value=option.default))
    value = "" if option.is_flag else option.make_metavar(context).removesuffix(" RANGE")
    usage = f"{flag} {value}".strip()
    return _translate_placeholders(usage, lang), " ".join(sentences)


def usage_error(error: click.UsageError, lang: str) -> str:
    """Return the message for a mistyped command, which ends with how to get help."""
    command = error.ctx.command_path if error.ctx else "sigsheet"
    message = _as_sigsheet_error(error, lang).say(lang)
    return f"{message} {say(lang, 'help.try-help', command=command)}"


def _as_sigsheet_error(error: click.UsageError, lang: str) -> SigsheetError:
    """Return our own error for one of click's, so that its words come from the catalogues."""
    if isinstance(error, click.NoSuchOption):
        hint = nearest(error.option_name, error.possibilities or ())
        return SigsheetError("help.no-option", name=error.option_name, hint=hint)
    if isinstance(error, click.BadOptionUsage):
        return SigsheetError("help.no-value", name=error.option_name)
    if not (isinstance(error, click.BadParameter) and error.param and error.ctx):
        return SigsheetError("help.bad-usage")
    parameter = error.param
    placeholder = _translate_placeholders(parameter.make_metavar(error.ctx), lang)
    name = parameter.opts[0] if isinstance(parameter, click.Option) else placeholder
    if isinstance(error, click.MissingParameter):
        return SigsheetError("help.missing", name=name)
    if parameter.type.name.startswith("integer"):
        wanted = _whole_number_wanted(parameter, lang)
    else:
        wanted = placeholder
    return SigsheetError("help.bad-value", name=name, wanted=wanted)


def _whole_number_wanted(parameter: click.Parameter, lang: str) -> str:
    """Return the words for "a whole number", with the parameter's bounds if it has any."""
    words = say(lang, "help.whole-number")
    bounds = parameter.type
    if not isinstance(bounds, click.IntRange):
        return words
    if bounds.max is None:
        return f"{words} ≥ {bounds.min}"
    return f"{words} {bounds.min}–{bounds.max}"
