// The look of a PDF report. pdf.py calls these functions.

#let muted = rgb("#55616c")
#let rule = 0.4pt + rgb("#c5cacf")
#let ink(passed) = if passed { rgb("#256b42") } else { rgb("#b5301f") }
#let minor(body) = text(size: 0.85em, fill: muted, body)
#let noted(body, note) = if note == "" { body } else { [#body \ #minor(note)] }
#let badge(passed, body) = text(fill: ink(passed), weight: "bold", body)
#let line-width = 160mm

// A word too long for the line is cut anywhere.
#let cuttable(words) = words.split(" ").map(word => {
  if word.clusters().len() > 30 { word.clusters().join(sym.zws) } else { word }
}).join(" ")

#let report(title, subtitle, footer, language, body) = {
  set document(title: title)
  set text(size: 10.5pt, lang: language)
  set page(
    paper: "a4",
    margin: (left: 25mm, right: 15mm, y: 20mm),
    footer: context minor[#footer #h(1fr) #counter(page).display("1 / 1", both: true)],
  )
  show heading: set block(above: 1.5em, below: 0.8em)
  block(text(size: 20pt, weight: "bold", cuttable(title)))
  block(text(fill: muted, subtitle))
  body
}

#let title-block(..lines) = table(
  columns: (22fr, 48fr, 30fr),
  inset: (x: 6pt, y: 8pt),
  stroke: 0.6pt,
  ..lines.pos().map(((label, words, sign)) => if sign == "" {
    (minor(label), table.cell(colspan: 2, cuttable(words)))
  } else {
    (minor(label), cuttable(words), minor(sign))
  }).flatten(),
)

// A long list has the first page to itself.
#let report-contents(title, depth) = context {
  set text(size: 0.95em)
  set par(leading: 0.5em)
  show outline.entry.where(level: 1): strong
  outline(title: title, depth: depth, indent: 1em)
  if query(heading.where(outlined: true)).filter(each => each.level <= depth).len() > 20 {
    pagebreak(weak: true)
  }
}

#let panel(passed, body) = block(
  width: 100%,
  inset: 6pt,
  spacing: 6pt,
  breakable: false,
  fill: ink(passed).lighten(92%),
  stroke: (left: 2.5pt + ink(passed)),
  body,
)

#let listing(headings, widths, numbers, rows) = {
  set text(size: 0.92em)
  set par(leading: 0.45em)
  set table.cell(breakable: false)
  table(
    columns: widths,
    inset: (x: 5pt, y: 3.5pt),
    stroke: (x, y) => (bottom: rule),
    align: (x, y) => if x == numbers { right } else { left },
    table.header(..headings.map(strong)),
    ..rows.map(row => if row.len() > 1 { row } else {
      table.header(level: 2, repeat: false, table.cell(colspan: widths.len(), fill: luma(95%), strong(row.first())))
    }).flatten(),
  )
}

// Padded, because a step allows no space around itself.
#let remark(body) = pad(y: 4pt, emph(body))
#let picture(svg, caption) = pad(y: 7pt, figure(
  image(bytes(svg), format: "svg", width: 115mm, alt: caption),
  caption: text(size: 0.9em, caption),
  numbering: none,
))

// Lines break between the pieces; one that is still too wide is shrunk, never cut off.
#let terms(pieces) = pieces.map(piece => context {
  let shown = box($display(#piece)$)
  let excess = measure(shown).width / line-width
  if excess > 1 { text(size: 0.98em / excess, shown) } else { shown }
}).join(sym.zws)

#let step(title, clause, reasons, members, passed, badge) = {
  let body = {
    set par(leading: 0.7em, spacing: 0.7em)
    // Lines are as tall as their fractions.
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    block(spacing: 0.7em, text(size: 0.92em)[#title #h(1fr) #box(minor(clause))])
    pad(left: 4mm, {
      for reason in reasons { block(spacing: 0.7em, text(size: 0.9em, reason.join(" "))) }
      for (index, member) in members.enumerate() {
        // A member that fits on a line is kept whole; the first follows its symbol.
        let shown = terms(member)
        if index > 1 and member.len() > 1 {
          context if measure(shown).width < line-width { box(shown) } else { shown }
        } else {
          shown
        }
        sym.zws
      }
      if badge != none { h(1em) + badge }
    })
  }
  if passed == none {
    block(width: 100%, inset: (y: 5pt), spacing: 0pt, stroke: (top: rule), breakable: false, body)
  } else {
    panel(passed, body)
  }
}
