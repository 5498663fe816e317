/* The side of "lastbit verify --command" that a C or C++ program needs. C99, and nothing to link.
 *
 *     lastbit_cases *c = lastbit_open();
 *     while (lastbit_next(c)) {
 *       size_t m, n;
 *       double *a = lastbit_matrix(c, "matrix", LASTBIT_ROW_MAJOR, &m, &n);
 *       if (lastbit_refused(c)) continue;
 *       lastbit_answer_number(c, my_determinant(a, n));
 *     }
 *     lastbit_close(c);
 *
 * It is part of lastbit, under the MIT licence, and may be copied into your project.
 */
#ifndef LASTBIT_H
#define LASTBIT_H

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if defined(__unix__) || defined(__APPLE__)
#include <errno.h>
#include <unistd.h>
#define LASTBIT_POSIX_
#endif

#ifndef LASTBIT_API
#define LASTBIT_API static inline
#endif

typedef struct lastbit_cases lastbit_cases;
typedef enum { LASTBIT_ROW_MAJOR, LASTBIT_COLUMN_MAJOR } lastbit_layout;

/* Starts the exchange. On POSIX systems, what the program prints from here on goes to standard error. */
LASTBIT_API lastbit_cases *lastbit_open(void);
/* Sends the reply to the case in hand, and waits for another. It returns 0 when there are no more. */
LASTBIT_API int lastbit_next(lastbit_cases *c);
LASTBIT_API void lastbit_close(lastbit_cases *c);

/* Fields go by name: "problem", "rhs", a parameter such as "nodes", or a path such as "params.nodes.0".
 * Each call makes a copy, which may be overwritten and which the next lastbit_next frees. Indices count from 0.
 * A field that is missing or of another shape refuses the case, and gives 0, "", or NULL with sizes of 0. */
LASTBIT_API int lastbit_has(lastbit_cases *c, const char *name);
LASTBIT_API const char *lastbit_text(lastbit_cases *c, const char *name);
LASTBIT_API double lastbit_number(lastbit_cases *c, const char *name);
LASTBIT_API double *lastbit_vector(lastbit_cases *c, const char *name, size_t *length);
LASTBIT_API double *lastbit_matrix(lastbit_cases *c, const char *name, lastbit_layout layout, size_t *rows,
                                   size_t *columns);
/* Complex values are pairs of doubles, the real part first, as double complex and std::complex<double> hold them.
 * These two take real fields as well, and the three above refuse a complex one. */
LASTBIT_API double *lastbit_complex_vector(lastbit_cases *c, const char *name, size_t *length);
LASTBIT_API double *lastbit_complex_matrix(lastbit_cases *c, const char *name, lastbit_layout layout, size_t *rows,
                                           size_t *columns);

/* A case takes one answer, which is copied at once. */
LASTBIT_API void lastbit_answer_boolean(lastbit_cases *c, int value);
LASTBIT_API void lastbit_answer_number(lastbit_cases *c, double value);
LASTBIT_API void lastbit_answer_vector(lastbit_cases *c, const double *values, size_t length);
LASTBIT_API void lastbit_answer_matrix(lastbit_cases *c, const double *values, lastbit_layout layout, size_t rows,
                                       size_t columns);
LASTBIT_API void lastbit_answer_complex(lastbit_cases *c, double re, double im);
LASTBIT_API void lastbit_answer_complex_vector(lastbit_cases *c, const double *pairs, size_t length);
LASTBIT_API void lastbit_answer_complex_matrix(lastbit_cases *c, const double *pairs, lastbit_layout layout,
                                               size_t rows, size_t columns);
/* Makes the next answer one part of a record, such as the "Q" of a factorization. */
LASTBIT_API void lastbit_part(lastbit_cases *c, const char *name);

/* Gives a reason in place of an answer. The first reason stands, and answers to that case are dropped. */
LASTBIT_API void lastbit_refuse(lastbit_cases *c, const char *reason);
LASTBIT_API int lastbit_refused(const lastbit_cases *c);

/* The rest is the implementation. Names that end in an underscore are private. */

typedef struct {
  char *text;
  size_t length, capacity;
} lastbit_buffer_;

typedef enum {
  LASTBIT_IDLE_,
  LASTBIT_ASKED_,
  LASTBIT_ANSWERED_,
  LASTBIT_PART_NAMED_,
  LASTBIT_PART_ANSWERED_,
  LASTBIT_REFUSED_
} lastbit_state_;

struct lastbit_cases {
  lastbit_buffer_ line, reply, numeral;
  lastbit_state_ state;
  void **copies;
  size_t copy_count;
  int output;
};

static inline void *lastbit_resize_(void *block, size_t bytes) {
  if ((block = realloc(block, bytes ? bytes : 1)) != NULL) return block;
  fputs("lastbit.h: out of memory\n", stderr);
  exit(EXIT_FAILURE);
}

static inline void *lastbit_until_next_(lastbit_cases *c, size_t bytes) {
  c->copies = (void **)lastbit_resize_(c->copies, (c->copy_count + 1) * sizeof(void *));
  return c->copies[c->copy_count++] = lastbit_resize_(NULL, bytes);
}

static inline void lastbit_append_(lastbit_buffer_ *to, const char *text, size_t length) {
  if (to->length + length >= to->capacity) {
    to->capacity = 2 * (to->length + length) + 64;
    to->text = (char *)lastbit_resize_(to->text, to->capacity);
  }
  memcpy(to->text + to->length, text, length);
  to->text[to->length += length] = '\0';
}

static inline void lastbit_put_(lastbit_cases *c, const char *text) { lastbit_append_(&c->reply, text, strlen(text)); }

static inline void lastbit_put_escaped_(lastbit_cases *c, const char *text) {
  for (; *text; text++) {
    char escape[8] = {*text};
    if ((unsigned char)*text < ' ' || *text == '"' || *text == '\\')
      snprintf(escape, sizeof escape, "\\u%04x", (unsigned)(unsigned char)*text);
    lastbit_put_(c, escape);
  }
}

LASTBIT_API int lastbit_refused(const lastbit_cases *c) { return c->state == LASTBIT_REFUSED_; }

/* The reason's string is left open, so that more can be added to it. */
LASTBIT_API void lastbit_refuse(lastbit_cases *c, const char *reason) {
  if (lastbit_refused(c) || c->state == LASTBIT_IDLE_) return;
  c->state = LASTBIT_REFUSED_;
  c->reply.length = 0;
  lastbit_put_(c, "{\"error\":\"");
  lastbit_put_escaped_(c, reason && *reason ? reason : "no reason given");
}

/* Reading. The line is JSON as lastbit writes it, so it is walked in place and not validated. */

static inline int lastbit_is_digit_(char letter) { return letter >= '0' && letter <= '9'; }

static inline const char *lastbit_past_gap_(const char *at) { return at + strspn(at, " \t\r\n,:"); }

static inline const char *lastbit_past_value_(const char *at) {
  size_t depth = 0;
  if (!strchr("\"[{", *at)) return at + 1 + strcspn(at + 1, ",]} \t\r\n");
  while (*at) {
    if (*at == '"')
      for (at++; *at && *at != '"'; at++) at += *at == '\\' && at[1];
    else if (*at == '[' || *at == '{')
      depth++;
    else if (*at == ']' || *at == '}')
      depth--;
    if (*at) at++;
    if (depth == 0) break;
  }
  return at;
}

/* The first item of a list, and the one after an item, or NULL. In an object, keys and values are items in turn. */
static inline const char *lastbit_item_at_(const char *at) {
  return strchr("]}", *(at = lastbit_past_gap_(at))) ? NULL : at;
}
static inline const char *lastbit_first_(const char *list) {
  return list && (*list == '[' || *list == '{') ? lastbit_item_at_(list + 1) : NULL;
}
static inline const char *lastbit_after_(const char *item) {
  return item ? lastbit_item_at_(lastbit_past_value_(item)) : NULL;
}

static inline size_t lastbit_count_(const char *list) {
  size_t count = 0;
  for (const char *item = lastbit_first_(list); item; item = lastbit_after_(item)) count++;
  return count;
}

static inline const char *lastbit_follow_(const char *value, const char *path) {
  size_t length = strcspn(path, ".");
  const char *item = lastbit_first_(value);
  if (item == NULL) return NULL;
  if (*value == '[') {
    if (length == 0 || strspn(path, "0123456789") != length) return NULL;
    for (unsigned long index = strtoul(path, NULL, 10); item && index > 0; index--) item = lastbit_after_(item);
  } else {
    while (item && (strncmp(item + 1, path, length) != 0 || item[length + 1] != '"'))
      item = lastbit_after_(lastbit_after_(item));
    item = lastbit_after_(item);
  }
  return path[length] ? lastbit_follow_(item, path + length + 1) : item;
}

static inline const char *lastbit_find_(lastbit_cases *c, const char *name) {
  const char *record = c->state == LASTBIT_IDLE_ ? NULL : lastbit_past_gap_(c->line.text);
  const char *value = lastbit_follow_(record, name), *family;
  if (value == NULL) value = lastbit_follow_(lastbit_follow_(record, "params"), name);
  if (value != NULL || strcmp(name, "matrix") != 0) return value;
  family = lastbit_follow_(record, "family");
  return family && strncmp(family, "\"dense\"", 7) == 0 ? lastbit_follow_(record, "params.entries") : NULL;
}

LASTBIT_API int lastbit_has(lastbit_cases *c, const char *name) { return lastbit_find_(c, name) != NULL; }

/* Refuses the case for the sake of a field, and says whether that is the reason that stands. */
static inline int lastbit_reject_(lastbit_cases *c, const char *name, const char *fault) {
  if (lastbit_refused(c)) return 0;
  /* A program that does not ask lastbit_refused may crash before the reply is sent. */
  fprintf(stderr, "lastbit.h: the field \"%s\" %s\n", name, fault);
  lastbit_refuse(c, "the field \"");
  lastbit_put_escaped_(c, name);
  lastbit_put_(c, "\\\" ");
  lastbit_put_(c, fault);
  return 1;
}

static inline const char *lastbit_field_(lastbit_cases *c, const char *name) {
  const char *value = lastbit_find_(c, name), *separator = "; the case has ";
  if (value != NULL || !lastbit_reject_(c, name, "is missing")) return value;
  const char *objects[] = {lastbit_find_(c, "params"),
                           c->state == LASTBIT_IDLE_ ? NULL : lastbit_past_gap_(c->line.text)};
  for (int k = 0; k < 2; k++)
    for (const char *key = lastbit_first_(objects[k]); key; key = lastbit_after_(lastbit_after_(key))) {
      if (*key != '"' || lastbit_after_(key) == NULL || strncmp(key, "\"params\"", 8) == 0) continue;
      lastbit_put_(c, separator);
      lastbit_append_(&c->reply, key + 1, (size_t)(lastbit_past_value_(key) - key) - 2);
      separator = ", ";
    }
  if (strcmp(name, "matrix") == 0 || strcmp(name, "bd") == 0) {
    lastbit_put_(c, "; add it with --give ");
    lastbit_put_(c, name);
  }
  return NULL;
}

/* Appends the digits of top/bottom, by long division, and returns their power of ten. A point halfway between two
 * doubles has at most 768 significant digits, so 800 and a mark for any remainder round as the fraction does. */
static inline long lastbit_divide_(lastbit_buffer_ *to, const char *top, size_t top_length, const char *bottom,
                                   size_t length) {
  char *rest = (char *)memset(lastbit_resize_(NULL, length + 1), '0', length + 1);
  size_t places = length + 800;
  for (size_t k = 0; k < top_length + places; k++) {
    char digit = '0';
    memmove(rest, rest + 1, length);
    rest[length] = k < top_length ? top[k] : '0';
    for (; rest[0] != '0' || memcmp(rest + 1, bottom, length) >= 0; digit++) {
      int borrow = 0;
      for (size_t i = length; i > 0; i--) {
        int difference = rest[i] - bottom[i - 1] - borrow;
        borrow = difference < 0;
        rest[i] = (char)('0' + difference + 10 * borrow);
      }
      rest[0] = (char)(rest[0] - borrow);
    }
    lastbit_append_(to, &digit, 1);
  }
  size_t zeros = 0;
  while (zeros <= length && rest[zeros] == '0') zeros++;
  lastbit_append_(to, zeros > length ? "0" : "1", 1);
  free(rest);
  return -(long)places - 1;
}

/* The nearest double to a number, or to an exact string such as "1/3". strtod gets the digits without their point,
 * which is all that depends on the locale. */
static inline int lastbit_parse_(lastbit_cases *c, const char *at, double *value) {
  static const char digits[] = "0123456789";
  lastbit_buffer_ *numeral = &c->numeral;
  int is_string = *at == '"';
  long exponent = 0;
  char power[32];
  if (*at == 't' || *at == 'f') return *value = *at == 't', 1;
  at += is_string;
  numeral->length = 0;
  lastbit_append_(numeral, *at == '-' ? "-" : "+", 1);
  at += *at == '-' || *at == '+';
  size_t whole = strspn(at, digits);
  if (at[whole] == '/') {
    const char *bottom = at + whole + 1;
    size_t length = strspn(bottom, digits);
    if (whole == 0 || strspn(bottom, "0") == length) return 0;
    exponent = lastbit_divide_(numeral, at, whole, bottom, length);
    at = bottom + length;
  } else {
    lastbit_append_(numeral, at, whole);
    at += whole;
    if (*at == '.') {
      size_t places = strspn(++at, digits);
      lastbit_append_(numeral, at, places);
      exponent = -(long)places;
      at += places;
    }
    if (numeral->length == 1) return 0;
    if (*at == 'e' || *at == 'E') {
      char *end;
      long stated = strtol(at + 1, &end, 10);
      if (stated < -100000000 || stated > 100000000) return 0;
      exponent += stated;
      at = end;
    }
  }
  if (is_string && *at != '"') return 0;
  int is_zero = strspn(numeral->text + 1, "0") == numeral->length - 1;
  lastbit_append_(numeral, power, (size_t)snprintf(power, sizeof power, "e%ld", exponent));
  *value = strtod(numeral->text, NULL);
  double size = *value < 0 ? -*value : *value;
  return !is_string || is_zero || (size > 0 && size <= DBL_MAX);
}

/* An entry is `width` doubles: 1 if it is real, and 2 if it is complex. */
static inline int lastbit_parse_entry_(lastbit_cases *c, const char *at, double *parts, size_t width) {
  if (width == 2) parts[1] = 0;
  if (*at != '{') return lastbit_parse_(c, at, parts);
  const char *re = lastbit_follow_(at, "re"), *im = lastbit_follow_(at, "im");
  return width == 2 && re && im && lastbit_parse_(c, re, parts) && lastbit_parse_(c, im, parts + 1);
}

/* Reads a list of exactly `length` entries into every `step`th place. */
static inline int lastbit_parse_list_(lastbit_cases *c, const char *list, double *values, size_t length, size_t step,
                                      size_t width) {
  const char *item = lastbit_first_(list);
  if (*list != '[') return 0;
  for (size_t i = 0; i < length; i++, item = lastbit_after_(item))
    if (item == NULL || !lastbit_parse_entry_(c, item, values + i * step * width, width)) return 0;
  return item == NULL;
}

LASTBIT_API const char *lastbit_text(lastbit_cases *c, const char *name) {
  const char *at = lastbit_field_(c, name);
  if (at == NULL) return "";
  if (*at != '"') return lastbit_reject_(c, name, "is not text"), "";
  char *text = (char *)lastbit_until_next_(c, (size_t)(lastbit_past_value_(at) - at)), *to = text;
  for (at++; *at && *at != '"'; at++) {
    static const char letters[] = "bfnrt", meanings[] = "\b\f\n\r\t";
    unsigned code;
    if (*at != '\\' || !at[1])
      *to++ = *at;
    else if (strchr(letters, *++at))
      *to++ = meanings[strchr(letters, *at) - letters];
    /* lastbit spells only control characters in this way. */
    else if (*at == 'u' && strspn(at + 1, "0123456789abcdefABCDEF") >= 4 && sscanf(at + 1, "%4x", &code) == 1)
      *to++ = code < 128 ? (char)code : '?', at += 4;
    else
      *to++ = *at;
  }
  *to = '\0';
  return text;
}

LASTBIT_API double lastbit_number(lastbit_cases *c, const char *name) {
  const char *at = lastbit_field_(c, name);
  double value;
  if (at == NULL) return 0;
  return lastbit_parse_(c, at, &value) ? value
                                       : (lastbit_reject_(c, name, "is not a number in the range of doubles"), 0);
}

/* Whether a value has a record in it, which among numbers is a complex one. */
static inline int lastbit_has_parts_(const char *value) {
  return value && *value == '[' && memchr(value, '{', (size_t)(lastbit_past_value_(value) - value)) != NULL;
}

static inline double *lastbit_read_vector_(lastbit_cases *c, const char *name, size_t *length, size_t width) {
  const char *list = lastbit_field_(c, name);
  size_t count = lastbit_count_(list);
  double *values = (double *)lastbit_until_next_(c, count * width * sizeof(double));
  *length = 0;
  if (list && lastbit_parse_list_(c, list, values, count, 1, width)) return *length = count, values;
  if (width == 1 && lastbit_has_parts_(list)) lastbit_reject_(c, name, "is complex; lastbit_complex_vector reads it");
  lastbit_reject_(c, name, "is not a list of numbers in the range of doubles");
  return NULL;
}

static inline double *lastbit_read_matrix_(lastbit_cases *c, const char *name, lastbit_layout layout, size_t *rows,
                                           size_t *columns, size_t width) {
  const char *list = lastbit_field_(c, name), *row = lastbit_first_(list);
  size_t m = lastbit_count_(list), n = lastbit_count_(row);
  /* Rows that are all as long as the first would not have fitted in the line. */
  int is_read = list && *list == '[' && (m == 0 || n <= c->line.length / m), by_rows = layout == LASTBIT_ROW_MAJOR;
  double *values = (double *)lastbit_until_next_(c, is_read ? m * n * width * sizeof(double) : 0);
  for (size_t i = 0; is_read && i < m; i++, row = lastbit_after_(row))
    is_read = lastbit_parse_list_(c, row, values + width * (by_rows || n == 0 ? i * n : i), n, by_rows ? 1 : m, width);
  *rows = is_read ? m : 0;
  *columns = is_read ? n : 0;
  if (is_read) return values;
  if (width == 1 && lastbit_has_parts_(list)) lastbit_reject_(c, name, "is complex; lastbit_complex_matrix reads it");
  lastbit_reject_(c, name, "is not a matrix of numbers in the range of doubles");
  return NULL;
}

LASTBIT_API double *lastbit_vector(lastbit_cases *c, const char *name, size_t *length) {
  return lastbit_read_vector_(c, name, length, 1);
}

LASTBIT_API double *lastbit_complex_vector(lastbit_cases *c, const char *name, size_t *length) {
  return lastbit_read_vector_(c, name, length, 2);
}

LASTBIT_API double *lastbit_matrix(lastbit_cases *c, const char *name, lastbit_layout layout, size_t *rows,
                                   size_t *columns) {
  return lastbit_read_matrix_(c, name, layout, rows, columns, 1);
}

LASTBIT_API double *lastbit_complex_matrix(lastbit_cases *c, const char *name, lastbit_layout layout, size_t *rows,
                                           size_t *columns) {
  return lastbit_read_matrix_(c, name, layout, rows, columns, 2);
}

/* Writing. */

/* 17 digits name a double exactly. NaN is told by its text, since -ffast-math removes any test of its value. */
static inline void lastbit_put_number_(lastbit_cases *c, double value) {
  char text[64];
  snprintf(text, sizeof text, "%.16e", value);
  size_t sign = text[0] == '-';
  if (!lastbit_is_digit_(text[sign])) {
    lastbit_put_(c, text[sign] != 'i' && text[sign] != 'I' ? "\"NaN\"" : sign ? "\"-Infinity\"" : "\"Infinity\"");
    return;
  }
  lastbit_append_(&c->reply, text, sign + 1);
  lastbit_put_(c, ".");
  /* The locale's point may be several bytes long. */
  lastbit_put_(c, strrchr(text, 'e') - 16);
}

/* An entry is `width` doubles: 1 if it is real, and 2 if it is complex. */
static inline void lastbit_put_entry_(lastbit_cases *c, const double *entry, size_t width) {
  for (size_t k = 0; k < width; k++) {
    if (width == 2) lastbit_put_(c, k ? ",\"im\":" : "{\"re\":");
    lastbit_put_number_(c, entry[k]);
  }
  if (width == 2) lastbit_put_(c, "}");
}

static inline void lastbit_put_list_(lastbit_cases *c, const double *values, size_t width, size_t first, size_t length,
                                     size_t step) {
  lastbit_put_(c, "[");
  for (size_t i = 0; i < length; i++) {
    if (i) lastbit_put_(c, ",");
    lastbit_put_entry_(c, values + (first + i * step) * width, width);
  }
  lastbit_put_(c, "]");
}

static inline void lastbit_put_rows_(lastbit_cases *c, const double *values, size_t width, lastbit_layout layout,
                                     size_t rows, size_t columns) {
  int by_rows = layout == LASTBIT_ROW_MAJOR;
  lastbit_put_(c, "[");
  for (size_t i = 0; i < rows; i++) {
    if (i) lastbit_put_(c, ",");
    lastbit_put_list_(c, values, width, by_rows ? i * columns : i, columns, by_rows ? 1 : rows);
  }
  lastbit_put_(c, "]");
}

static inline int lastbit_may_answer_(lastbit_cases *c) {
  if (c->state == LASTBIT_ASKED_) return c->state = LASTBIT_ANSWERED_, 1;
  if (c->state == LASTBIT_PART_NAMED_) return c->state = LASTBIT_PART_ANSWERED_, 1;
  lastbit_refuse(c, "two answers to one case; lastbit_part names each part of a record");
  return 0;
}

LASTBIT_API void lastbit_part(lastbit_cases *c, const char *name) {
  if (c->state != LASTBIT_ASKED_ && c->state != LASTBIT_PART_ANSWERED_) {
    lastbit_refuse(c, "a record in which names and answers do not alternate");
    return;
  }
  lastbit_put_(c, c->state == LASTBIT_ASKED_ ? "{\"" : ",\"");
  lastbit_put_escaped_(c, name);
  lastbit_put_(c, "\":");
  c->state = LASTBIT_PART_NAMED_;
}

LASTBIT_API void lastbit_answer_boolean(lastbit_cases *c, int value) {
  if (lastbit_may_answer_(c)) lastbit_put_(c, value ? "true" : "false");
}

LASTBIT_API void lastbit_answer_number(lastbit_cases *c, double value) {
  if (lastbit_may_answer_(c)) lastbit_put_number_(c, value);
}

LASTBIT_API void lastbit_answer_vector(lastbit_cases *c, const double *values, size_t length) {
  if (lastbit_may_answer_(c)) lastbit_put_list_(c, values, 1, 0, length, 1);
}

LASTBIT_API void lastbit_answer_matrix(lastbit_cases *c, const double *values, lastbit_layout layout, size_t rows,
                                       size_t columns) {
  if (lastbit_may_answer_(c)) lastbit_put_rows_(c, values, 1, layout, rows, columns);
}

LASTBIT_API void lastbit_answer_complex(lastbit_cases *c, double re, double im) {
  const double pair[] = {re, im};
  if (lastbit_may_answer_(c)) lastbit_put_entry_(c, pair, 2);
}

LASTBIT_API void lastbit_answer_complex_vector(lastbit_cases *c, const double *pairs, size_t length) {
  if (lastbit_may_answer_(c)) lastbit_put_list_(c, pairs, 2, 0, length, 1);
}

LASTBIT_API void lastbit_answer_complex_matrix(lastbit_cases *c, const double *pairs, lastbit_layout layout,
                                               size_t rows, size_t columns) {
  if (lastbit_may_answer_(c)) lastbit_put_rows_(c, pairs, 2, layout, rows, columns);
}

/* The exchange. */

static inline void lastbit_finish_case_(lastbit_cases *c) {
  while (c->copy_count > 0) free(c->copies[--c->copy_count]);
  if (c->state == LASTBIT_IDLE_) return;
  if (c->state == LASTBIT_ASKED_) lastbit_refuse(c, "no answer to this case");
  if (c->state == LASTBIT_PART_NAMED_) lastbit_refuse(c, "no answer for the last part that it named");
  lastbit_put_(c, lastbit_refused(c) ? "\"}\n" : c->state == LASTBIT_PART_ANSWERED_ ? "}}\n" : "}\n");
  c->state = LASTBIT_IDLE_;
#ifdef LASTBIT_POSIX_
  fflush(stdout);
  for (size_t sent = 0; sent < c->reply.length;) {
    ssize_t count = write(c->output, c->reply.text + sent, c->reply.length - sent);
    if (count >= 0)
      sent += (size_t)count;
    else if (errno != EINTR)
      perror("lastbit.h: cannot reply"), exit(EXIT_FAILURE);
  }
#else
  if (fputs(c->reply.text, stdout) < 0 || fflush(stdout) != 0) perror("lastbit.h: cannot reply"), exit(EXIT_FAILURE);
#endif
}

LASTBIT_API lastbit_cases *lastbit_open(void) {
  lastbit_cases *c = (lastbit_cases *)memset(lastbit_resize_(NULL, sizeof *c), 0, sizeof *c);
#ifdef LASTBIT_POSIX_
  c->output = dup(STDOUT_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);
#endif
  return c;
}

LASTBIT_API int lastbit_next(lastbit_cases *c) {
  char piece[4096];
  lastbit_finish_case_(c);
  c->line.length = 0;
  while (fgets(piece, sizeof piece, stdin) != NULL) {
    if (c->line.length == 0 && *lastbit_past_gap_(piece) == '\0') continue;
    lastbit_append_(&c->line, piece, strlen(piece));
    if (c->line.text[c->line.length - 1] == '\n') break;
  }
  if (c->line.length == 0) return 0;
  c->state = LASTBIT_ASKED_;
  c->reply.length = 0;
  lastbit_put_(c, "{\"result\":");
  return 1;
}

LASTBIT_API void lastbit_close(lastbit_cases *c) {
  lastbit_finish_case_(c);
#ifdef LASTBIT_POSIX_
  close(c->output);
#endif
  free(c->line.text);
  free(c->reply.text);
  free(c->numeral.text);
  free(c->copies);
  free(c);
}

#endif
