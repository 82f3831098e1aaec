<?php
// Answers the cases on standard input, which pattern-engines.js describes.

function utf8(int $n): string
{
    $units = $n > 0xffff ? [0xd7c0 + ($n >> 10), 0xdc00 + ($n & 0x3ff)] : [$n];
    return json_decode('"' . vsprintf(str_repeat('\u%04x', count($units)), $units) . '"');
}

while (($line = fgets(STDIN)) !== false) {
    $texts = explode("\t", rtrim($line, "\n"));
    $p = array_shift($texts);
    foreach ($texts as $text) {
        $s = implode(array_map("utf8", $text === "" ? [] : explode(" ", $text)));
        $answer = preg_match("/$p/u", $s);
        echo $answer === false ? "E" : $answer;
    }
    echo "\n";
}
