// Go's own parser as a reference. Reads a JSON array of texts, and prints a verdict on each, the tree of each,
// or the cost of them all.
package main

import (
	"bytes"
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
	"strconv"
	"strings"
	"time"
)

func parse(text []byte) (*ast.File, error) {
	return parser.ParseFile(token.NewFileSet(), "", text, parser.SkipObjectResolution)
}

// The message of the syntax error; or else the tree if it is wanted, and nil if not.
func judge(text []byte, wantsTree bool) any {
	file, err := parse(text)
	if err != nil {
		return err.Error()
	}
	if !wantsTree {
		return nil
	}
	ast.Inspect(file, func(node ast.Node) bool {
		adjust(node, text)
		return true
	})
	return describe(reflect.ValueOf(file), utf16Offsets(text))
}

// Takes out the empty statements, and puts back what go/parser loses: some brackets, and raw strings' carriage returns.
// A position is an offset plus one, as each text has a file set of its own.
func adjust(node ast.Node, text []byte) {
	switch node := node.(type) {
	case *ast.BlockStmt:
		node.List = withoutEmpty(node.List)
	case *ast.CaseClause:
		node.Body = withoutEmpty(node.Body)
	case *ast.CommClause:
		node.Body = withoutEmpty(node.Body)
	case *ast.LabeledStmt:
		if _, isEmpty := node.Stmt.(*ast.EmptyStmt); isEmpty {
			node.Stmt = &ast.EmptyStmt{Semicolon: node.Colon + 1, Implicit: true}
		}
	case *ast.TypeSpec:
		if node.TypeParams != nil {
			restoreBrackets(node.TypeParams.List[0], text)
		}
	case *ast.BasicLit:
		if rest := text[node.Pos()-1:]; rest[0] == '`' {
			node.Value = string(rest[:bytes.IndexByte(rest[1:], '`')+2])
		}
	}
}

// go/parser reads the start of `type T[P (C) | D,]` as a call, and loses the brackets when it takes that apart.
func restoreBrackets(field *ast.Field, text []byte) {
	if len(field.Names) != 1 || field.Type == nil {
		return
	}
	first := &field.Type
	for {
		union, isUnion := (*first).(*ast.BinaryExpr)
		if !isUnion {
			break
		}
		first = &union.X
	}
	afterName, afterType := field.Names[0].End(), (*first).End()
	if gap := text[afterName-1 : (*first).Pos()-1]; string(bytes.TrimSpace(gap)) == "(" {
		opening, closing := bytes.IndexByte(gap, '('), bytes.IndexByte(text[afterType-1:], ')')
		*first = &ast.ParenExpr{Lparen: afterName + token.Pos(opening), X: *first, Rparen: afterType + token.Pos(closing)}
	}
}

func withoutEmpty(list []ast.Stmt) (kept []ast.Stmt) {
	for _, statement := range list {
		if _, isEmpty := statement.(*ast.EmptyStmt); !isEmpty {
			kept = append(kept, statement)
		}
	}
	return kept
}

// For each position at which a character begins or the text ends, the offset in UTF-16 code units.
func utf16Offsets(text []byte) []int {
	offsets, units := make([]int, len(text)+2), 0
	for index, character := range string(text) {
		offsets[index+1] = units
		units++
		if character > 0xffff {
			units++
		}
	}
	offsets[len(text)+1] = units
	return offsets
}

// Comments, what the resolver fills in, and what repeats other fields.
var leftOut = map[string]bool{
	"Doc": true, "Comment": true, "Comments": true,
	"Obj": true, "Scope": true, "Unresolved": true,
	"Imports": true, "Incomplete": true, "Kind": true,
}

// The positions that say whether a token is there at all. The others are left out.
var optionalTokens = map[string]string{"CallExpr.Ellipsis": "...", "TypeSpec.Assign": "="}

func tokenIf(isPresent bool, text string) any {
	if isPresent {
		return text
	}
	return nil
}

// The value as JSON: each node with its type in `_type`, its span, and its fields under the grammar's spelling.
func describe(value reflect.Value, offsets []int) any {
	switch node := value.Interface().(type) {
	case nil, *ast.EmptyStmt:
		return nil
	case string, bool:
		return node
	case token.Token:
		return tokenIf(node != token.ILLEGAL, node.String())
	case ast.Node:
		if reflect.ValueOf(node).IsNil() {
			return nil
		}
		return describeNode(node, offsets)
	}
	items := make([]any, value.Len())
	for index := range items {
		items[index] = describe(value.Index(index), offsets)
	}
	return items
}

func describeNode(node ast.Node, offsets []int) map[string]any {
	fields := reflect.ValueOf(node).Elem()
	kind := fields.Type()
	result := map[string]any{"_type": kind.Name(), "start": offsets[node.Pos()], "end": offsets[node.End()]}
	for index := 0; index < kind.NumField(); index++ {
		name := kind.Field(index).Name
		key := strings.ToLower(name[:1]) + name[1:]
		if name == "Type" {
			key = "typ"
		}
		switch value := fields.Field(index).Interface().(type) {
		case token.Pos:
			if text, isOptional := optionalTokens[kind.Name()+"."+name]; isOptional {
				result[key] = tokenIf(value.IsValid(), text)
			}
		case ast.ChanDir:
			result["send"], result["recv"] = tokenIf(value == ast.SEND, "<-"), tokenIf(value == ast.RECV, "<-")
		default:
			if !leftOut[name] {
				result[key] = describe(fields.Field(index), offsets)
			}
		}
	}
	return result
}

// A figure from the kernel's account of this process.
func megabytes(field string) float64 {
	status, err := os.ReadFile("/proc/self/status")
	check(err)
	kilobytes, err := strconv.ParseFloat(string(regexp.MustCompile(field + `:\s*(\d+)`).FindSubmatch(status)[1]), 64)
	check(err)
	return kilobytes * 1024 / 1e6
}

// The job is "first", "warm" or "kept", as in language.ts.
func measure(texts [][]byte, job string) map[string]any {
	trees := make([]*ast.File, len(texts))
	timedPass := func() float64 {
		start := time.Now()
		for index, text := range texts {
			tree, err := parse(text)
			check(err)
			if job == "kept" {
				trees[index] = tree
			}
		}
		return time.Since(start).Seconds() * 1000
	}

	debug.FreeOSMemory()
	before := megabytes("VmRSS")
	passes := []float64{timedPass()}
	peak := megabytes("VmHWM")
	runtime.KeepAlive(trees)
	for job == "warm" && len(passes) < 3 {
		passes = append(passes, timedPass())
	}
	runtime.KeepAlive(texts)
	return map[string]any{"passes": passes, "megabytes": peak - before}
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

// reference judge | parse | measure job
func main() {
	texts, output := readTexts(), json.NewEncoder(os.Stdout)
	if os.Args[1] == "measure" {
		check(output.Encode(measure(texts, os.Args[2])))
		return
	}
	verdicts := make([]any, len(texts))
	for index, text := range texts {
		verdicts[index] = judge(text, os.Args[1] == "parse")
	}
	check(output.Encode(verdicts))
}
