package org.windkz.workbook;

import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.windkz.function.Value;
import org.windkz.host.poi.PoiValues;

/**
 * A row or a column of cells. A chart is given their stored results with their address, as POI's
 * own source for a range would compute the book anew for each series.
 */
public record Cells(Slot first, Slot last) {
  static Cells of(List<Slot> slots) {
    return new Cells(slots.get(0), slots.get(slots.size() - 1));
  }

  CellRangeAddress area() {
    return first.area(last);
  }

  XDDFNumericalDataSource<Double> numbers() {
    return XDDFDataSourcesFactory.fromArray(
        values().stream()
            .map(each -> each instanceof Value.Num number ? Double.valueOf(number.value()) : null)
            .toArray(Double[]::new),
        address());
  }

  XDDFCategoryDataSource texts() {
    return XDDFDataSourcesFactory.fromArray(
        values().stream().map(Value::plain).toArray(String[]::new), address());
  }

  private String address() {
    return area().formatAsString(first.sheet().getSheetName(), true);
  }

  private List<Value> values() {
    return first.sheet().grid.cells(area()).stream()
        .map(cell -> PoiValues.read(cell.value))
        .toList();
  }
}
