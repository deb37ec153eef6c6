// Go's own parser as a reference. Reads a JSON array of texts, and prints a verdict on each or the cost of them all.
package main

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"os"
	"reflect"
	"regexp"
	"runtime"
	"runtime/debug"
	"sort"
	"strconv"
	"time"
)

func parse(text []byte) (*ast.File, error) {
	return parser.ParseFile(token.NewFileSet(), "", text, parser.SkipObjectResolution)
}

// The counts of the given node types, or the message of the syntax error.
func judge(text []byte, counted []string) any {
	file, err := parse(text)
	if err != nil {
		return err.Error()
	}
	counts := map[string]int{}
	for _, name := range counted {
		counts[name] = 0
	}
	ast.Inspect(file, func(node ast.Node) bool {
		if node != nil {
			name := reflect.TypeOf(node).Elem().Name()
			if _, isCounted := counts[name]; isCounted {
				counts[name]++
			}
		}
		return true
	})
	return counts
}

// A figure from the kernel's account of this process.
func megabytes(field string) float64 {
	status, err := os.ReadFile("/proc/self/status")
	check(err)
	kilobytes, err := strconv.ParseFloat(string(regexp.MustCompile(field + `:\s*(\d+)`).FindSubmatch(status)[1]), 64)
	check(err)
	return kilobytes * 1024 / 1e6
}

func measure(texts [][]byte) map[string]float64 {
	debug.FreeOSMemory()
	before := megabytes("VmRSS")

	var times []float64
	for end := time.Now().Add(3 * time.Second); len(times) < 4 || time.Now().Before(end); {
		start := time.Now()
		for _, text := range texts {
			_, err := parse(text)
			check(err)
		}
		times = append(times, time.Since(start).Seconds()*1000)
	}
	// As for the JavaScript parsers, the first pass does not count.
	warm := times[1:]
	sort.Float64s(warm)

	trees := make([]*ast.File, len(texts))
	for index, text := range texts {
		trees[index], _ = parse(text)
	}
	peak := megabytes("VmHWM")
	runtime.KeepAlive(trees)
	runtime.KeepAlive(texts)
	return map[string]float64{"milliseconds": warm[len(warm)/2], "megabytes": peak - before}
}

// One text at a time, so that reading leaves no peak of its own.
func readTexts() (texts [][]byte) {
	decoder := json.NewDecoder(os.Stdin)
	_, err := decoder.Token()
	check(err)
	for decoder.More() {
		var text string
		check(decoder.Decode(&text))
		texts = append(texts, []byte(text))
	}
	return texts
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// reference measure | reference judge NodeType…
func main() {
	texts, output := readTexts(), json.NewEncoder(os.Stdout)
	if os.Args[1] == "measure" {
		check(output.Encode(measure(texts)))
		return
	}
	verdicts := make([]any, len(texts))
	for index, text := range texts {
		verdicts[index] = judge(text, os.Args[2:])
	}
	check(output.Encode(verdicts))
}
