"""What a column's name says that it measures, and the units that its values could then be in."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np

from .arrays import Floats
from .units import without_grade_unit, words_of

_PERCENT = 1e4  # in ppm


@dataclass(frozen=True)
class Substance:
    """The usual grade of a deposit is believable from `least` to `most`, in ppm.

    A usual value is safely percent up to `percent_to`, and safely ppm from `ppm_from`. A by-product
    may be there in traces alone, so it is safely percent only up to `percent_beside`. `in_g_t` is
    the range in which a precious metal is safely g/t, and `is_bulk` marks what makes up a rock.
    """

    least: float
    most: float
    percent_to: float = 0
    percent_beside: float = 0
    ppm_from: float = 100
    in_g_t: tuple[float, float] | None = None
    is_bulk: bool = False


_GOLD = Substance(0.1, 50, in_g_t=(0.15, 15))
_SILVER = Substance(1, 5000, in_g_t=(20, 2000))
# Names are as `words_of` gives them: symbols, then English, Portuguese and Spanish.
_NAMES = {
    _GOLD: "au pt pd rh pge pgm 2e 3e 4e 6e gold platinum palladium rhodium ouro platina paladio "
    "rodio oro platino",
    _SILVER: "ag silver prata plata",
    Substance(1000, 100 * _PERCENT, 100, 100, is_bulk=True): "fe fe2o3 fe3o4 feo si sio2 al al2o3 "
    "ca cao caco3 mg mgo mgco3 caf2 baso4 kcl nacl loi ppc pf iron silica alumina aluminium "
    "aluminum calcium magnesium magnesia lime magnetite ferro aluminio calcio magnesio hierro "
    "fierro silice",
    Substance(100, 80 * _PERCENT, 80, 40): "mn mno mno2 s so3 p2o5 k k2o na na2o tio2 cr2o3 c cg "
    "tgc co2 manganese sulphur sulfur phosphate potash potassium graphite carbon manganes enxofre "
    "fosfato potassio grafita manganeso azufre potasio grafito",
    Substance(10, 40 * _PERCENT, 35, 2): "p ti cr phosphorus phos titanium chromium chrome fosforo "
    "titanio cromo",
    Substance(10, 35 * _PERCENT, 25, 10): "zn zinc zinco",
    Substance(10, 30 * _PERCENT, 15, 3): "pb lead chumbo plomo",
    Substance(10, 20 * _PERCENT, 10, 3): "cu copper cobre",
    Substance(10, 12 * _PERCENT, 8, 2): "ni nickel niquel",
    Substance(10, 25 * _PERCENT, 12, 1): "treo reo",
    Substance(5, 8 * _PERCENT, 3, 2, 30): "li2o nb2o5 v2o5",
    Substance(5, 10 * _PERCENT, 3, 0.2, 30): "sn sno2 w wo3 sb as v li nb tin tungsten antimony "
    "arsenic vanadium lithium niobium estanho tungstenio antimonio arsenio vanadio litio niobio "
    "estano tungsteno wolframio arsenico",
    Substance(2, 3 * _PERCENT, 1, 0.3, 10): "mo mos2 co ta2o5 molybdenum moly cobalt molibdenio "
    "cobalto molibdeno",
    # Between the two it could be pounds a ton, kilograms a tonne, or a very rich percentage.
    Substance(5, 25 * _PERCENT, 0.2, 0.1, 50): "u u3o8 eu3o8 uranium uranio",
    Substance(0, 2 * _PERCENT, ppm_from=3): "sc y ga ge cd se te bi ta th hf la ce nd pr dy rb "
    "scandium yttrium gallium germanium cadmium bismuth tantalum escandio galio cadmio bismuto",
    Substance(0, 70 * _PERCENT): "ba sr zr zro2 barium strontium zirconium bario estroncio",
}
_SUBSTANCES = {name: substance for substance, names in _NAMES.items() for name in names.split()}
# What is written around a symbol: total, soluble, cut, equivalent, estimated, or by some method.
_BEFORE = r"grade|teor|ley|de|del|do|of|total|tot|est|ok|nn|avg|mean|cut|capped|head|assay"
_AFTER = r"t|tot|total|s|sol|eq|cut|cap|est|ok|nn|id[w23]?|fa|aa|icp|xrf|gl|g|gt|grade|final|\d"
_GLUED = re.compile(
    rf"t?({'|'.join(sorted(_SUBSTANCES, key=len, reverse=True))})(?:{_AFTER}){{0,2}}"
)
_NOT_A_GRADE = re.compile(
    r"thick(ness)?|thk|width|height|depth|length|len|espess?(ura)?|espesor|potencia|largura|ancho"
    r"|dens(ity|idade|idad)?|sg|bd|dbd|rd|gravity|rec|recov(ery)?|recup(eracao|eracion)?|tcr|yield"
    r"|rqd|rmr|ucs|bwi|hardness|dureza|porosi(ty|dade|dad)|cv|gcv|ncv|calorific[oa]?|pcs|pci|kcal"
    r"|btu|(mag)?sus[cs]?(ep\w*|et\w*)?|nsr|ratio|variance|var|distance|dist|volume|tonnes|tonnage"
)
_COAL_QUALITY = re.compile(r"ash|cinzas?|cenizas?|moisture|umidade|humedad|vm|volat(ile|ei|il)s?")


def is_coal_quality(name: str) -> bool:
    """A percentage of which nobody states the contained tonnes."""
    return any(map(_COAL_QUALITY.fullmatch, words_of(name)))


def is_no_grade(name: str) -> bool:
    """As a thickness, a density or a metal's recovery."""
    return is_coal_quality(name) or any(map(_NOT_A_GRADE.fullmatch, words_of(name)))


def substance_in(name: str) -> Substance | None:
    """The element or oxide of `Au_FA`, `TCu` or `Ley de cobre`."""
    words = words_of(without_grade_unit(name))
    while len(words) > 1 and re.fullmatch(_BEFORE, words[0]):
        words.pop(0)
    if not words or is_no_grade(name):
        return None
    first, *rest = words
    glued = _GLUED.fullmatch(first)
    symbol = first if first in _SUBSTANCES else glued[1] if glued else ""
    # One letter is too easily something else, as in p_ore.
    if len(symbol) == 1 and not all(re.fullmatch(_AFTER, word) for word in rest):
        return None
    return _SUBSTANCES.get(symbol)


def usual_grade(values: Floats) -> float:
    """The upper quartile of what is above zero, so that neither waste nor a few highs decide it."""
    positive = values[values > 0]
    return float(np.percentile(positive, 75)) if len(positive) else math.nan


def likely_units(
    substance: Substance, values: Floats, is_main: bool, is_in_feet: bool
) -> tuple[str, ...]:
    """One unit where the values leave no doubt, and otherwise those that they could be in."""
    usual, highest = usual_grade(values), np.nanmax(values, initial=0)
    if substance.in_g_t:
        low, high = substance.in_g_t
        # Beside another metal it is seldom rich, and is sometimes given in ppb.
        if usual > (high if is_main else high / 3):
            return (
                ("ppb",) if substance is _GOLD and usual > 10 * substance.most else ("g/t", "ppb")
            )
        # A mine in feet may assay in either, and a low figure may be ounces anywhere.
        return ("g/t",) if usual >= low and not is_in_feet else ("g/t", "oz/st")
    is_percent = usual <= (substance.percent_to if is_main else substance.percent_beside)
    if highest > 100:
        # A few such values among percentages are mistakes, and prove nothing.
        return ("%", "ppm") if is_percent else ("ppm",)
    if is_percent:
        return ("%", "t/t") if substance.is_bulk and highest < 1 else ("%",)
    return ("ppm",) if usual >= substance.ppm_from else ("%", "ppm", "kg/t", "lb/st")
