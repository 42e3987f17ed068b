package org.windkz.qa.audit.find;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.find.kz.WindkzCall;
import org.windkz.qa.audit.find.pressure.Pressure;
import org.windkz.qa.audit.find.words.StatedHeight;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Exposure;

/**
 * What was found in a workbook.
 *
 * @param obstacles the cells that may be Kz but cannot be judged, each with the reason
 * @param unusedKz the Kz formulas on which no pressure depends, if the workbook has a pressure
 * @param exposures what is said of the job's exposure in cells that no Kz reads
 * @param heights the heights in cells that no Kz reads
 * @param heightInputs the captioned heights that a Kz does read
 * @param unread the stated heights that no formula at all reads
 */
public record Survey(
    List<KzCell> cells,
    Map<Ref, String> obstacles,
    List<WindkzCall> calls,
    List<Pressure> pressures,
    List<Ref> unusedKz,
    List<Statement<Exposure>> exposures,
    List<Statement<StatedHeight>> heights,
    Map<Ref, StatedHeight> heightInputs,
    Set<Ref> unread) {}
