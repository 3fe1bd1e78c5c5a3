"""A stand-in for the Japanese catalogue, whose texts are wider than the English ones."""

import re

#: Most of these share a glyph with a radical in Japanese fonts.
LETTERS = "水位高長西面土工安全率天端法尻"


class PseudoCatalogue:
    def get(self, text, default):
        def word(match):
            if match[0].startswith("{"):
                return match[0]
            start = sum(map(ord, match[0])) % len(LETTERS)
            return (LETTERS * 4)[start : start + 1 + 2 * len(match[0]) // 3]

        return re.sub(r"\{[^}]*\}|[A-Za-z]+ ?", word, text)
