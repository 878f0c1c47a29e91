// Runs of plain rows of a table. Each routine stops at any other row, which TypeScript then takes.
#pragma once

#include "numbers.h"

namespace pelorus::text {

constexpr int kMostColumns = 8;

struct Dialect {
  // A space stands for any run of spaces and tabs.
  uint8_t delimiter;
  uint8_t mark;
};

struct Columns {
  int count;
  double* values[kMostColumns];
  // For reading: each column's field, what it is multiplied by, and the largest size allowed.
  int field[kMostColumns];
  double scale[kMostColumns], limit[kMostColumns];
  // For writing.
  int decimals[kMostColumns];
};

class RowReader {
 public:
  // The columns must be in the order of their fields, and each in a field of its own.
  RowReader(const Dialect& dialect, const Columns& columns, int width, const uint8_t* end)
      : dialect_(dialect),
        columns_(columns),
        width_(width),
        end_(end),
        spaced_(dialect.delimiter == ' ') {
    for (int byte = 0; byte < 128; ++byte)
      endsField_[byte] =
          byte == '\n' || byte == '\r' || byte == dialect.delimiter || (spaced_ && byte == '\t');
  }

  // Returns the start of the next line, or null if this one is not plain. `cut` is where its last
  // field ends.
  const uint8_t* read(const uint8_t* at, size_t row, const uint8_t*& cut) const {
    at = skipPadding(at);
    // It may be a comment.
    if (at == end_ || *at == '#' || *at == '%' || *at == '/') return nullptr;
    int column = 0;
    for (int field = 0;; ++field) {
      const bool wanted = column < columns_.count && columns_.field[column] == field;
      cut = at = wanted ? readValue(at, column++, row) : skipField(at);
      if (!at) return nullptr;
      if (field + 1 == width_) break;
      if (*at == '\n' || *at == '\r') return nullptr;
      at = skipPadding(at + 1);
    }
    if (spaced_) at = skipPadding(at);
    if (at < end_ && *at == '\r') ++at;
    return at < end_ && *at == '\n' && column == columns_.count ? at + 1 : nullptr;
  }

 private:
  const uint8_t* skipPadding(const uint8_t* at) const {
    while (at < end_ && (*at == ' ' || (spaced_ && *at == '\t'))) ++at;
    return at;
  }

  // Each of these returns the byte that ends the field, or null.
  const uint8_t* skipField(const uint8_t* at) const {
    const uint8_t* const start = at;
    // A doubled quote closes the text and opens it again.
    while (at < end_ && *at == '"') {
      for (++at; at < end_ && *at != '"'; ++at) {
        if (*at == '\n' || *at == '\r') return nullptr;
      }
      at += at < end_;
    }
    while (at < end_ && !endsField_[*at]) ++at;
    return at < end_ && !(spaced_ && at == start) ? at : nullptr;
  }

  const uint8_t* readValue(const uint8_t* at, int column, size_t row) const {
    const bool quoted = at < end_ && *at == '"';
    // Unquoted, a mark that is also the delimiter ends the field.
    const uint8_t mark = !quoted && dialect_.mark == dialect_.delimiter ? '0' : dialect_.mark;
    double value;
    if (!(at = readNumber(at + quoted, end_, mark, value))) return nullptr;
    if (quoted && (at == end_ || *at++ != '"')) return nullptr;
    if (!spaced_) at = skipPadding(at);
    value *= columns_.scale[column];
    columns_.values[column][row] = value;
    return at < end_ && endsField_[*at] && std::fabs(value) <= columns_.limit[column] ? at
                                                                                      : nullptr;
  }

  const Dialect& dialect_;
  const Columns& columns_;
  const int width_;
  const uint8_t* const end_;
  const bool spaced_;
  bool endsField_[256] = {};
};

// The most that `writeRow` adds to a record.
inline size_t widestResults(const Columns& columns) {
  return static_cast<size_t>(columns.count) * (1 + kWidestWritten) + 1;
}

// Returns where the line ends, or null if a result is not plain.
inline uint8_t* writeRow(uint8_t* to, const uint8_t* record, size_t length, const Dialect& dialect,
                         const Columns& columns, size_t row) {
  std::memmove(to, record, length);
  to += length;
  for (int i = 0; i < columns.count; ++i) {
    *to++ = dialect.delimiter;
    if (!(to = writeNumber(to, columns.values[i][row], columns.decimals[i], dialect.mark)))
      return nullptr;
  }
  *to++ = '\n';
  return to;
}

}  // namespace pelorus::text
