"""Answers the cases on standard input, which pattern-engines.js describes."""

import json
import re
import sys
import warnings

# A class that may change its meaning in a later Python draws a FutureWarning.
warnings.simplefilter("error", FutureWarning)


def matcher(p):
    if sys.argv[1] == "re":
        return lambda s: re.search(p, s)
    from jsonschema import Draft7Validator

    if sys.argv[1] == "jsonschema":
        return Draft7Validator({"type": "string", "pattern": json.loads(p)}).is_valid
    import yaml

    # libyaml, and the loader that is written in Python.
    schemas = [yaml.load(f"schema: {p}", loader)["schema"] for loader in (yaml.CSafeLoader, yaml.SafeLoader)]
    assert schemas == [json.loads(p)] * 2
    return Draft7Validator(schemas[0]).is_valid


for line in sys.stdin:
    pattern, *texts = line.rstrip("\n").split("\t")
    matches = matcher(pattern)
    strings = ("".join(chr(int(n)) for n in text.split()) for text in texts)
    print("".join("1" if matches(s) else "0" for s in strings))
