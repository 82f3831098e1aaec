// Answers the cases on standard input, which pattern-engines.js describes.
package main

import (
	"bufio"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
)

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<26)
	for lines.Scan() {
		fields := strings.Split(lines.Text(), "\t")
		pattern := regexp.MustCompile(fields[0])
		answers := []byte(strings.Repeat("0", len(fields)-1))
		for index, text := range fields[1:] {
			var s []rune
			for _, digits := range strings.Fields(text) {
				n, _ := strconv.Atoi(digits)
				s = append(s, rune(n))
			}
			if pattern.MatchString(string(s)) {
				answers[index] = '1'
			}
		}
		fmt.Println(string(answers))
	}
}
