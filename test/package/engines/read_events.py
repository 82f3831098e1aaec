"""Prints what expat or libxml2 finds in some documents. A NUL separates the events."""

import sys
import xml.parsers.expat
from concurrent.futures import ThreadPoolExecutor

from lxml import etree

events = []


def start(name, attributes):
    events.append(f"element {name}")
    events.extend(f"attribute {key}={value}" for key, value in attributes.items())


def read_with_expat(path):
    parser = xml.parsers.expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler = start
    parser.CommentHandler = lambda text: events.append(f"comment {text}")
    parser.StartDoctypeDeclHandler = lambda name, system, *rest: events.append(f"system {system}")
    with open(path, "rb") as file:
        parser.ParseFile(file)


def read_with_libxml2(path):
    tree = etree.parse(path, etree.XMLParser(load_dtd=False, no_network=True))
    if tree.docinfo.system_url is not None:
        events.append(f"system {tree.docinfo.system_url}")
    for node in tree.getroot().iter():
        if node.tag is etree.Comment:
            events.append(f"comment {node.text or ''}")
        else:
            start(node.tag, node.attrib)


read = {"expat": read_with_expat, "libxml2": read_with_libxml2}[sys.argv[1]]
for path in sys.argv[2:]:
    # lxml keeps every name that a thread has read, and libxml2 bounds that dictionary.
    with ThreadPoolExecutor() as thread:
        thread.submit(read, path).result()
sys.stdout.buffer.write("\0".join(events).encode())
