"""Problems for pages with no kernel, and for paper."""

import itertools
import json
from collections.abc import Sequence
from html import escape
from typing import Any

from htcourse.teaching._markdown import inline, markdown
from htcourse.teaching._notebook import packed_script
from htcourse.teaching.problems import _progress
from htcourse.teaching.problems._book import Problem, Variant
from htcourse.teaching.problems._widgets import label
from htcourse.teaching.questions._web import number_question

VARIANTS = 6
_MOST_SEEDS = 60


def practice(problems: Sequence[Problem]) -> dict[str, Any]:
    """The page holds only buttons: each problem's variants are a script, which is loaded when it is picked."""
    listing, statements, scripts, paper, answers = [], [], {}, "", ""
    for number, problem in enumerate(problems, 1):
        variants = _different_variants(problem)
        file, script = packed_script({"variants": list(map(_for_the_page, variants)), "sketch": problem.sketch})
        scripts[file] = script
        listing.append({"key": _progress.key(problem), "label": label(number, problem), "file": file})
        first, heading = variants[0], f"<b>{escape(label(number, problem))}</b>"
        statements.append(inline(" ".join(line for line in first.statement.splitlines() if line[:1] != "|")))
        parts = list(zip(first.labels, first.parts, strict=True))
        prompts = markdown("  \n".join(letter + part.prompt for letter, part in parts))
        paper += f'<div class="ht-problem">{heading}{markdown(first.statement)}{problem.sketch}{prompts}</div>'
        answers += f"<p><b>{number}.</b> {escape('; '.join(letter + part.answer for letter, part in parts))}</p>"
    html = f'<div class="ht-practice" data-problems="{escape(json.dumps(listing))}"></div>'
    printed = dict(paper=paper, answers=answers)
    return dict(kind="practice", html=html, listing=listing, statements=statements, scripts=scripts, **printed)


def _different_variants(problem: Problem) -> list[Variant]:
    found: dict[str, Variant] = {}
    for variant in map(problem.variant, range(_MOST_SEEDS)):
        found.setdefault(variant.statement, variant)
        if len(found) == VARIANTS:
            break
    first, *others = found.values()
    return min(([first, *order] for order in itertools.permutations(others)), key=_answers_kept)


def _answers_kept(variants: list[Variant]) -> int:
    """How often "New numbers", going round these in order, would leave the last answer right."""
    return sum(len(one._shared_with(following)) for one, following in itertools.pairwise([*variants, variants[0]]))


def _for_the_page(variant: Variant) -> dict[str, Any]:
    forms = (number_question(one.expected, one.unit, one.rtol, one.difference, one.mistakes) for one in variant.parts)
    prompts = (inline(letter + part.prompt) for letter, part in zip(variant.labels, variant.parts, strict=True))
    return {
        "statement": markdown(variant.statement),
        "parts": "".join(f"<div>{prompt}</div>{form['html']}" for prompt, form in zip(prompts, forms, strict=True)),
        "ends": [part.steps for part in variant.parts],
        "steps": list(map(markdown, variant.steps)),
    }
