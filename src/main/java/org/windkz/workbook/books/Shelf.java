package org.windkz.workbook.books;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.windkz.workbook.Book;
import org.windkz.workbook.Target;
import org.windkz.workbook.method.TerrainNames;

/** Makes a set of books, each of which gets the sheet of terrain names, last, if it asks for it. */
final class Shelf {
  /** Writes one book's sheets. */
  interface Content {
    void write(Book book, Supplier<TerrainNames> names);
  }

  private Shelf() {}

  static Map<String, Book> make(Map<String, Content> contents, Target target) {
    Map<String, Book> books = new LinkedHashMap<>();
    contents.forEach(
        (name, content) -> {
          Book book = new Book(target);
          Map<Book, TerrainNames> names = new HashMap<>();
          content.write(book, () -> names.computeIfAbsent(book, TerrainNames::new));
          names.values().forEach(each -> book.moveToEnd(each.page()));
          books.put(name, book);
        });
    return books;
  }
}
