"""A value's name as a symbol: `M_pl_Rd` is M with the subscript pl,Rd."""

from html import escape

from composite_calcs.i18n import _

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "epsilon": "ε",
    "eta": "η",
    "theta": "θ",
    "kappa": "κ",
    "lambda": "λ",
    "mu": "μ",
    "nu": "ν",
    "xi": "ξ",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
    "chi": "χ",
    "psi": "ψ",
    "omega": "ω",
    "Delta": "Δ",
    "Phi": "Φ",
}
_TEX = {name: "\\" + name for name in _GREEK} | {
    "epsilon": r"\varepsilon",
    "phi": r"\varphi",
    # Every lambda here but lambda_1 is a relative slenderness.
    "lambda": r"\bar{\lambda}",
}
_SHORT = {"construction": "con", "support": "sup"}


def _parts(name: str) -> tuple[str, list[str]]:
    head, *subscripts = name.split("_")
    # The one symbol that is a word.
    head = _("class") if head == "class" else head
    return head, [_SHORT.get(word, word) for word in subscripts]


def symbol_tex(name: str) -> str:
    head, subscripts = _parts(name)
    if head == "Delta":
        return r"\Delta " + symbol_tex(name.partition("_")[2])
    if name == "lambda_1":
        return r"\lambda_{\mathrm{1}}"
    upright = r"\mathrm" if head.isascii() else r"\text"
    stem = _TEX.get(head) or (head if len(head) <= 2 else f"{upright}{{{head}}}")
    words = (_TEX.get(word) or rf"\mathrm{{{word}}}" for word in subscripts)
    return f"{stem}_{{{','.join(words)}}}" if subscripts else stem


def symbol_text(name: str) -> str:
    """For a terminal, which has no subscripts."""
    head, subscripts = _parts(name)
    if head == "Delta":
        return "Δ" + symbol_text(name.partition("_")[2])
    subscript = ",".join(_GREEK.get(word, word) for word in subscripts)
    return f"{_GREEK.get(head, head)}_{subscript}".removesuffix("_")


def spelt_out(text: str) -> str:
    """For an encoding that has no Greek."""
    return text.translate({ord(letter): name for name, letter in _GREEK.items()})


def symbol_html(name: str) -> str:
    head, subscripts = _parts(name)
    if head == "Delta":
        return "Δ" + symbol_html(name.partition("_")[2])
    subscript = escape(",".join(_GREEK.get(word, word) for word in subscripts))
    stem = f"<i>{escape(_GREEK.get(head, head))}</i>"
    return f"{stem}<sub>{subscript}</sub>" if subscript else stem
