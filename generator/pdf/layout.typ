// The look of every PDF. Python supplies the content, with users' text only as string literals.

#let faint = luma(90)
#let hairline = 0.5pt + luma(140)

#let quantity(number, unit) = if unit == "" { number } else {
  let symbols = text(font: "Libertinus Serif", unit.trim())
  if unit.starts-with(" ") { $number thin #symbols$ } else { $number #box(symbols)$ }
}
#let monospace(body) = text(font: "DejaVu Sans Mono", size: 0.85em, body)
#let data-table(columns, ..cells) = align(center, table(
  columns: columns, stroke: hairline, align: center + horizon, ..cells,
))

#let sheet(title: "", owner: "", paper: "a4", body) = {
  set document(title: title, date: none)
  set text(font: "Libertinus Serif", size: 11pt, lang: "en", hyphenate: false)
  set par(leading: 0.62em, spacing: 0.95em)
  set page(
    paper: paper,
    margin: (x: 20mm, top: 22mm, bottom: 20mm),
    header: context if here().page() > 1 {
      set text(size: 9pt, fill: faint)
      grid(columns: (1fr, auto), column-gutter: 1em, title, owner)
    },
    footer: context align(center, text(size: 9pt, fill: faint)[
      Page #here().page() of #counter(page).final().first()
    ]),
  )
  show heading: set text(size: 12pt)
  body
}

#let masthead(title, details) = align(center, block(below: 1.1em)[
  #text(size: 17pt, weight: "bold", title)
  #if details != "" { v(-0.45em); text(fill: faint, details) }
])

#let field(name, value) = grid(
  columns: (auto, 1fr), column-gutter: 0.6em, align: bottom,
  pad(bottom: 3pt, strong(name)),
  block(width: 100%, stroke: (bottom: 0.5pt), inset: (bottom: 3pt), [#value#sym.zws]),
)
#let identity(..fields) = block(above: 1.4em, below: 1.1em, grid(
  columns: (3fr, 2fr, auto).slice(0, fields.pos().len()), column-gutter: 1.5em, ..fields,
))

#let instructions(body, marks) = block(
  width: 100%, stroke: hairline, inset: 9pt, below: 1.3em,
  {
    set text(size: 10pt)
    set par(spacing: 0.7em)
    body
    for row in marks.chunks(11) {
      table(
        columns: (auto,) + (1fr,) * row.len(), stroke: hairline, align: center + horizon,
        inset: (x: 6pt, y: 4.5pt),
        [Question], ..row.map(entry => entry.at(0)),
        [Marks], ..row.map(entry => entry.at(1)),
        [Score], ..row.map(entry => []),
      )
    }
  },
)

#let marks(amount) = text(size: 9.5pt, fill: faint, "[" + amount + "]")

#let question-head(name, title, amount) = block(
  sticky: true, above: 1.6em, below: 0.8em, width: 100%, stroke: (bottom: 0.6pt), inset: (bottom: 4pt),
  grid(
    columns: (1fr, auto), column-gutter: 1em, align: bottom,
    heading(outlined: false)[#name #h(0.5em) #text(weight: "regular", title)], marks(amount),
  ),
)

#let picture(data, format, width, alt) = block(width: 100%, breakable: false, align(
  center, image(data, format: format, width: width, alt: alt),
))

// The statement, the figure and the first part stay on one page.
#let opening(body) = block(width: 100%, sticky: true, body)

#let part(letter, ask, amount, body) = block(breakable: false, width: 100%, above: 1.1em, {
  grid(columns: (1.8em, 1fr, auto), column-gutter: (0pt, 1em), letter, ask, marks(amount))
  pad(left: 1.8em, body)
})

#let answer-box(symbol, unit, room, wide: false, note: none) = {
  v(room)
  align(right, grid(
    columns: (auto, auto, if wide { 80mm } else { 42mm }, 17mm), column-gutter: 0.5em, align: horizon,
    text(size: 9pt, fill: faint, note), symbol, rect(width: 100%, height: 10mm, stroke: 0.7pt),
    align(left, unit),
  ))
}

#let tick-box(multiple, filled) = box(baseline: 0.12em, if multiple {
  square(size: 0.85em, stroke: 0.6pt, fill: if filled { black })
} else {
  circle(radius: 0.43em, stroke: 0.6pt, fill: if filled { black })
})

// Each option is (letter, text, filled in, reason).
#let options(multiple, entries) = grid(
  columns: (auto, 1.2em, 1fr), column-gutter: 0.5em, row-gutter: 0.85em,
  ..entries.map(((letter, body, filled, why)) => (
    tick-box(multiple, filled), letter + ".",
    if why == none { body } else { body; block(above: 0.55em, text(size: 9.5pt, fill: faint, why)) },
  )).flatten(),
)

#let shrunk(body, width) = {
  let natural = measure(body).width
  if natural <= width { body } else { scale(width / natural * 100%, reflow: true, box(width: natural + 1pt, body)) }
}

// Sides joined by equals signs: on one line where they fit, and otherwise stacked.
#let chain(sides, tag: none) = block(above: 0.85em, below: 0.85em, breakable: false, grid(
  columns: (1fr, auto), column-gutter: 1em, align: (left + horizon, right + bottom),
  layout(space => {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    let piece(body) = box($display(body)$)
    let whole = piece(sides.join($=$))
    if measure(whole).width <= space.width { return whole }
    let first = shrunk(piece(sides.first()), space.width)
    let indent = calc.min(measure(first).width, space.width / 5)
    let rest = sides.slice(1).map(side => shrunk(piece($= side$), space.width - indent - 0.5em.to-absolute()))
    if measure(first).width <= indent and rest.len() > 0 {
      first = [#first #box(rest.remove(0))]
    }
    stack(spacing: 0.8em, first, ..rest.map(side => pad(left: indent + 0.25em, side)))
  }),
  tag,
))
#let answer(body) = box(stroke: 0.6pt, inset: (x: 3pt), outset: (y: 3.5pt), $body$)

#let step(number, why, lines) = block(above: 1em, breakable: lines.len() > 6, grid(
  columns: (1.8em, 1fr), text(fill: faint, number), { why; lines.join() },
))

#let subhead(name) = block(sticky: true, above: 1.3em, below: 0.8em, strong(name))

#let key-table(heads, rows) = {
  set text(size: 9pt)
  table(
    columns: (auto,) * heads.len(), align: (x, y) => if x == 0 { left } else { right } + horizon,
    inset: (x: 7pt, y: 4pt), stroke: (x, y) => (bottom: if y == 0 { 0.7pt } else { none }),
    fill: (x, y) => if calc.even(y) and y > 0 { luma(240) },
    table.header(..heads), ..rows.flatten(),
  )
}
