package org.windkz.qa.audit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.windkz.Sheets;
import org.windkz.cli.Cli;
import org.windkz.host.poi.PoiFunctions;
import org.windkz.host.poi.Spelling;

class AuditTest {
  @TempDir private Path folder;

  private Cli audit(String lines, String options) throws IOException {
    return Calcs.audit(
        Calcs.write(
            folder.resolve("calc.xlsx"),
            Calcs.INPUTS
                + lines
                    .replace("STOREYS", Calcs.storeys())
                    .replace("GROUND", Calcs.GROUND)
                    .replace("BUILDINGS", Calcs.buildings())
                    .replace("COLUMNS", Calcs.COLUMNS)
                    .replace("SOUND", Calcs.SOUND)
                    .replace("TABLE", Calcs.table())),
        options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          B5 =SOUND # `` # Matches ASCE 7-05, ASCE 7-10, ASCE 7-16
          B5 =ROUND(2.01*POWER(MAX(15,B1)/B4,2/B3),2);B6 =0.00256*B5*115^2 # `` # sound: 1
          B5 =2.01*EXP(2/B3*LN(MAX(B1,15)/B4)) # `` # z is S!B1
          B5 =2.01*(15/B4)^(2/B3);B6 =2.01*(B1/B4)^(2/B3);B7 =IF(B1<15,B5,B6) # `` # S!B7
          D1 20;D2 10;B1 =D1+D2/2;B5 =SOUND # `` # z is S!B1
          D1 20;D2 10;B1 =MAX(D1+D2/2,15);B5 =2.01*(B1/B4)^(2/B3) # `` # through S!D1
          D1 15;D2 =MAX(B1,D1);D3 =D2/B4;D4 =D3^(2/B3);D5 2.01;B5 =D5*D4 # `` # z is S!B1
          D1 =B1/0.3048;B5 =2.01*(MAX(D1,15)/B4)^(2/B3) # `` # in m
          B5 =2.01*(MAX(B1,4.572)/(B4*0.3048))^(2/B3) # `` # in m (by the best fit)
          Data!A1 B;Data!B1 7;Data!C1 1200;Data!A2 C;Data!B2 9.5;Data!C2 900;Data!A3 D;Data!B3 11.5;Data!C3 700;name consts Data!$A$1:$C$3;name height S!$B$1;Data!F1 =2.01*(MAX(height,15)/VLOOKUP(S!B2,consts,3,FALSE))^(2/VLOOKUP(S!B2,consts,2,FALSE)) # `` # the exposure is S!B2
          B2 2;B3 =CHOOSE(B2,7,9.5,11.5);B4 =CHOOSE(B2,1200,900,700);B5 =SOUND # `` # Exposure D: agrees
          B2 Exposure C;D2 =RIGHT(B2,1);B3 =IF(D2='B',7,IF(D2='C',9.5,11.5));B4 =IF(D2='B',1200,IF(D2='C',900,700));B5 =SOUND # `` # Exposure B: agrees
          B3 9.5;B4 900;B5 =SOUND # `` # taken as C
          D1 7-16;B5 =IF(D1='7-22',2.41*(MAX(B1,15)/IF(B2='B',3280,IF(B2='C',2460,1935)))^(2/IF(B2='B',7.5,IF(B2='C',9.8,11.5))),SOUND) # --standard 7-22 # audited at ASCE 7-22
          B5 =2.01*(MAX(B1,IF(B2='B',30,15))/B4)^(2/B3) # --procedure envelope # envelope procedure
          B5 =2.01*(MAX(B1,IF(B2='B',30,15))/B4)^(2/B3) # `` # z is raised to 30 ft
          B5 =2*(MAX(B1,16)/900)^(2/9.5) # `` # AASHTO LRFDLTS
          B5 =(2.5*LN(MAX(B1,33)/0.0984)+7.35)^2/478.4 # `` # Matches AASHTO LRFD bridge
          B5 =SOUND;B6 =0.2*(33/B1)^(1/6);B7 =500*(B1/33)^0.2;B8 =0.65*(B1/33)^(1/6.5);B9 =EXP(-0.0000362*B1) # `` # sound: 1
          TABLE E3 =MIN(E1,22);A5 Kz;B5 =INDEX(Data!A1:D23,E3,E2)+(B1-INDEX(Data!A1:A23,E3))*(INDEX(Data!A1:D23,E3+1,E2)-INDEX(Data!A1:D23,E3,E2))/(INDEX(Data!A1:A23,E3+1)-INDEX(Data!A1:A23,E3)) # `` # sound: 1
          B5 =SOUND # `` # no hold above zg
          B5 =0.00256*SOUND*115^2 # `` # Only the Kz inside this qz formula
          D1 0.85;D2 2.01;D3 0.00256;B5 =ROUND(+D3*(D2*POWER(MAX(B1,15)/B4,2/B3))*D1*115^2/1000,3) # `` # Exposure D: agrees
          B5 =0.613*IF(B1<15,2.01*(15/B4)^(2/B3),2.01*(B1/B4)^(2/B3))*(1+0.2)^2*50^2 # --kz S!B5 # Exposure B: agrees
          B5 =_xlfn.LET(_xlpm.z,MAX(B1,15),_xlpm.zg,B4,2.01*(_xlpm.z/_xlpm.zg)^(2/B3)) # `` # z is S!B1
          B5 =_xlfn.LET(_xlpm.α,B3/2,_xlpm.z,B1,2.01*_xlfn.LET(_xlpm.z,MAX(_xlpm.Z,15),_xlpm.z/B4)^(1/_xlpm.α)) # `` # Exposure D: agrees
          D1 ASCE 7-22, updated from 7-16;B5 =SOUND # `` # also names ASCE 7-22, which it does not match
          B3 9.5;B4 900;STOREYS I3 1.04 # `` # It agrees today
          D1 20;D2 30;D3 =DEGREES(ATAN((D2-D1)/30));B1 =IF(D3<=10,D1,(D1+D2)/2);B5 =SOUND # `` # z is S!B1
          D1 20;D2 22;D3 =DEGREES(ATAN((D2-D1)/30));B1 =IF(D3<=10,D1,(D1+D2)/2);B5 =SOUND # `` # z is S!B1
          H1 =MIN(20,B1);H2 =MIN(40,B1);I1 =2.01*(MAX(H1,15)/B4)^(2/B3);I2 =2.01*(MAX(H2,15)/B4)^(2/B3) # `` # sound: 2
          B1 9000;C1 mm;B5 =2.01*(MAX(B1/1000,4.572)/(B4*0.3048))^(2/B3) # `` # driven through S!B1, in m
          A1 z (in);B1 480;B5 =2.01*(MAX(B1/12,15)/B4)^(2/B3) # `` # driven through S!B1, in ft
          B1 9000;C1 mm;D1 z;E1 =B1/1000;F1 m;B5 =2.01*(MAX(E1,4.572)/(B4*0.3048))^(2/B3) # `` # z is S!E1, in m
          B1 130;D1 100;B5 =2.01*(MAX(B1-D1,15)/B4)^(2/B3) # `` # driven through S!B1
          B1 130;D1 100;B5 =2.01*(MAX(B1-D1,15)/B4)^(2/B3) # --kz S!B5 --z S!B1 # driven through S!B1
          D1 40;B5 =2.01*(IF((B1+D1)/2<=15,15,(B1+D1)/2)/B4)^(2/B3) # `` # Exposure D: agrees
          B5 =IF(B1>60,'too high',SOUND) # `` # of the heights from 65 to 500 ft
          D1 =CONVERT(B1,'m','ft');B5 =2.01*(MAX(D1,15)/B4)^(2/B3) # `` # z is S!B1, in m
          B5 =IF(B1<15,2.01*(15/B4)^(2/B3),0);B6 =IF(B1>=15,2.01*(B1/B4)^(2/B3));B7 =B5+B6 # `` # S!B7
          B5 =SOUND;A6 Kz Kzt;B6 =B5*D1;D1 1.2;A7 Kz;B7 ='Kz = '&TEXT(B5,'0.00') # `` # sound: 1
          COLUMNS # `` # sound: 3
          H1 z;H2 15;H3 20;H4 25;H5 =COUNT(H2:H4);B5 =2.01*(MAX(B1,H2)/B4)^(2/B3) # `` # z is S!B1
          G2 Roof;H1 Storey height (ft);H2 40;I2 =2.01*(MAX(H2,15)/B4)^(2/B3) # `` # z is S!H2, in ft;
          A1 Roof height;H1 20;H2 40;I1 =IF(H1>B1,'',2.01*(MAX(H1,15)/B4)^(2/B3));I2 =IF(H2>B1,'',2.01*(MAX(H2,15)/B4)^(2/B3)) # `` # Exposure D: agrees from 0 to 500 ft
          A1 Roof height;H1 20;H2 40;I1 =2.01*(MAX(MIN(H1,B1),15)/B4)^(2/B3);I2 =2.01*(MAX(MIN(H2,B1),15)/B4)^(2/B3) # `` # sound: 2
          A1 Ridge height;B1 58;M2 15;M3 20;H1 0;H2 =IF(H1>=B1,'',IF(M2<B1,M2,B1));H3 =IF(H2>=B1,'',IF(M3<B1,M3,B1));I2 =2.01*(MAX(H2,15)/B4)^(2/B3);I3 =2.01*(MAX(H3,15)/B4)^(2/B3) # `` # sound: 2
          BUILDINGS K6 Governing Kz;L6 =MAX(L1:L3) # `` # sound: 3
          STOREYS H7 Mean Kz;I7 =AVERAGE(I1:I4) # `` # sound: 4
          STOREYS B5 =SOUND;H5 =B1;I5 =B5 # `` # sound: 5
          B5 =SOUND;A6 GCrn;B6 =0.4261*LOG10(B1)+0.2 # `` # sound: 1
          B5 =2.01*(MAX(OFFSET(B2,-1,0),15)/INDIRECT('B4'))^(2/B3) # --kz S!B5 --z S!B1 --exposure S!B2 # Exposure D: agrees
          STOREYS H5 60;I5 =MAX(I1:I4) # `` # sound: 4
          B5 =SOUND;B6 0.85;B7 =B5*B6 # `` # sound: 1
          B5 =SOUND;B6 =IF(B1>60,0,B5) # `` # sound: 1
          B5 =SOUND;Data!A1 Kz;Data!B1 0.7 # `` # no product uses it
          GROUND B5 =SOUND # `` # z0 is S!D1, in ft
          GROUND B5 =2.01*(15/B4)^(2/B3);B6 =2.01*(B1/B4)^(2/B3);B7 =IF(B1<15,B5,B6) # `` # S!B7
          D1 1;B3 =5.65/D1^0.133;B4 =450*D1^0.125;B5 =2.01*(MAX(B1,4.572)/B4)^(2/B3) # `` # z0 is S!D1, in m
          B5 =2.01*(MIN(MAX(B1,15),500)/B4)^(2/B3) # `` # height capped at 500 ft
          B5 =SOUND # `` # an unknown exposure letter silently defaulted
          """)
  void soundSheetsRaiseNoAlarm(String lines, String options, String said) throws IOException {
    Cli run = audit(lines, options);
    assertThat(run.out() + run.err()).contains(said, "SOUND");
    assertThat(run.exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          D1 Wind to ASCE 7-22;B5 =SOUND # `` # labelled 7-22, with the older constants
          D1 Wind to ASCE 7-22;B5 =SOUND # `` # S!D1 claims ASCE 7-22
          B3 =IF(B2='B',7,IF(B2='C',9.8,11.5));B4 =IF(B2='B',3280,IF(B2='C',2460,1935));B5 =2.41*(MAX(B1,15)/B4)^(2/B3) # `` # 7-22 with the old alpha
          B5 =2.01*(B1/B4)^(2/B3) # `` # no 15 ft floor
          B5 =0.00256*2.01*(B1/B4)^(2/B3)*0.85*115^2 # `` # no 15 ft floor
          B3 7;B4 1200;B5 =0.00256*SOUND*115^2 # `` # the wrong exposure (B)
          B5 =_xlfn.LET(_xlpm.z,B1,2.01*(_xlpm.z/B4)^(2/B3)) # `` # no 15 ft floor
          STOREYS I3 0.85 # `` # 0.850 against 1.040 at 40 ft in Exposure C
          STOREYS I3 1.04 # `` # 1.040 against 1.220 at 40 ft in Exposure D. It agrees today
          STOREYS I3 =2.01*(MAX(H3,15)/900)^(2/9.5) # `` # S!B2 chooses the exposure for other formulas
          A5 Kz;B5 =2.01*(MAX(B1,15)/900)^(2/9.5) # `` # LOW   Exposure D
          B2 d;Data!A1 =2.01*(MAX(S!B1,15)/900)^(2/9.5) # `` # LOW   Exposure D
          D1 =MIN(B1,60);B5 =2.01*(MAX(D1,15)/B4)^(2/B3) # `` # departs at 65 to 500 ft, on the unsafe side
          D1 =IF(B1>100,100,IF(B1<15,15,B1));B5 =2.01*(D1/B4)^(2/B3) # --standard 7-16 # departs at 110 to 500 ft
          D1 =ROUNDDOWN(B1,-1);B5 =2.01*(MAX(D1,15)/B4)^(2/B3) # `` # on the unsafe side
          B5 =2.01*(MIN(MAX(B1,15),60)/B4)^(2/B3) # `` # departs at 65 to 500 ft, on the unsafe side
          D1 20;D2 30;D3 =DEGREES(ATAN((D2-D1)/30));B1 =IF(D3<=10,D1,(D1+D2)/2);B5 =2.01*(B1/B4)^(2/B3) # `` # no 15 ft floor
          B5 =IF(B1<15,2.01*(15/B4)^(2/B3),IF(B1>15,2.01*(B1/B4)^(2/B3))) # `` # departs at 15 ft, on the unsafe side
          B5 =IF(B1<=15,0.85,2.01*(B1/B4)^(2/B3)) # `` # (+47.9 %). No known mistake
          Data!A1 Design to ASCE 7-22;B5 =SOUND # `` # Data!A1 claims ASCE 7-22
          D1 ASCE 7-22;Data!A9 =2.01*(MAX(S!B1,15)/S!B4)^(2/S!B3) # `` # S!D1 claims ASCE 7-22
          B5 =SOUND;Data!A1 40;Data!A2 =2.01*(MAX(A1,15)/900)^(2/9.5) # `` # LOW   Exposure D
          BUILDINGS L3 =2.01*(MAX(B1,15)/K2)^(2/J2) # `` # beside the exposure in S!H3, but reads the one in S!H2
          BUILDINGS J3 9.5;K3 900 # `` # beside the exposure in S!H3, but reads none
          A1 Roof height;H1 20;H2 40;I1 =IF(H1>B1,'',2.01*(MIN(MAX(H1,15),100)/B4)^(2/B3));I2 =IF(H2>B1,'',2.01*(MIN(MAX(H2,15),100)/B4)^(2/B3)) # --standard 7-16 # departs at 110 to 500 ft
          B5 =2.01*(MAX(B1,30)/B4)^(2/B3) # `` # Exposure B's 30 ft floor in another exposure
          C1 m;B5 =2.01*(MAX(B1,15)/(B4*0.3048))^(2/B3) # `` # the floor in feet, with heights in metres
          C1 m;B5 =2.01*(MAX(B1,4.572)/B4)^(2/B3) # `` # zg in the other system's unit
          COLUMNS A8 Design Kz;B8 =I5;B9 =0.00256*B8*115^2 # `` # S!B2 chooses the exposure for other formulas
          TABLE B5 =INDEX(Data!A1:D23,1,E2) # --kz S!B5 --z S!B1 --exposure S!B2 # the wrong table row
          B5 =2.01*(MAX(B1,IF(B2='B',30,15))/B4)^(2/B3) # --procedure directional # from: the 30 ft floor in B where it does not apply.
          COLUMNS J2 9.5 # `` # LOW   Exposure D
          COLUMNS J2 9.5;J3 900 # `` # the wrong exposure (C)
          H1 B;H2 C;H3 D;I1 7;I2 7;I3 11.5;J1 =2.01*(MAX(B1,15)/1200)^(2/I1);J2 =2.01*(MAX(B1,15)/900)^(2/I2);J3 =2.01*(MAX(B1,15)/700)^(2/I3) # `` # another exposure's alpha (B)
          STOREYS I1 1.2 # `` # HIGH  A typed number
          STOREYS I4 =0.85 # `` # LOW   A typed number
          STOREYS I4 =I1 # `` # LOW   Another kind of formula
          STOREYS I4 =2.01*(MAX(H1,15)/B4)^(2/B3) # `` # beside the height in S!H4, but reads the one in S!H1
          C1 40;D1 50;B5 =SOUND;C5 =2.01*(MAX(C1,15)/B4)^(2/B3);D5 0.9 # `` # LOW   A typed number
          B5 =SOUND;B6 =MIN(B5,1.1) # `` # S!B6
          B5 =2.01*(15/B4)^(2/B3);B6 =2.01*(B1/B4)^(2/B3);B7 =IF(B1<15,B6,B5) # `` # S!B7
          GROUND B5 =2.01*(B1/B4)^(2/B3) # `` # only below the 15 ft floor
          GROUND B4 =1273*D1^-0.125;B5 =SOUND # `` # Departs on the unsafe side
          GROUND C1 ft;B5 =2.41*(MAX(B1,15)/B4)^(2/B3) # `` # Departs on the safe side
          B5 =2.01*(B1/B4)^(2/B3);B6 =MAX(B5,0.85);B7 =B5*20 # `` # no 15 ft floor
          A6 zmin;B6 =IF(B2='B',30,IF(B2='C',15,7));B5 =2.01*(MAX(B1,B6)/B4)^(2/B3) # `` # the gust factor's zmin as the floor
          B3 =IF(B2='D',11.5,7);B5 =SOUND # `` # another exposure's alpha (B)
          TABLE B5 =VLOOKUP(B1,Data!A1:D23,E2) # --kz S!B5 --z S!B1 --exposure S!B2 --units ft # the wrong table row
          TABLE B5 =INDEX(Data!A1:D23,MIN(E1+1,23),E2) # --kz S!B5 --z S!B1 --exposure C # next table row up, which is on the safe side
          B5 =2.01*(MAX(B1,IF(B2='B',30,15))/B4)^(2/B3) # --procedure directional # the 30 ft floor in B where it does not apply
          B5 =SOUND # --procedure envelope # the 30 ft floor in B left out
          C1 m;B5 =SOUND # `` # metres read as feet
          C1 ft;B5 =2.01*(MAX(B1,4.572)/(B4*0.3048))^(2/B3) # `` # feet read as metres
          B5 =2.01*(MAX(B1,15)/B4)^(1/B3) # `` # 1/alpha for 2/alpha
          B3 7;B4 1200;B5 =SOUND # `` # the wrong exposure (B)
          B5 =(2.5*LOG10(MAX(B1,33)/0.0984)+7.35)^2/478.4 # `` # log10 for ln
          A5 Kz;B5 =2.1*(MAX(B1,15)/B4)^(2/B3) # `` # No known mistake
          """)
  void mistakesAreCaughtAndNamed(String lines, String options, String said) throws IOException {
    Cli run = audit(lines, options);
    assertThat(run.out() + run.err()).contains(said);
    assertThat(run.exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          B5 =B1*2 # `` # No Kz formula
          B5 =IF(B1<15,30,0.00256*2.01*(B1/B4)^(2/B3)*115^2) # `` # inside a larger formula
          B5 =0.00256*SOUND*EXP(-0.0000362*2000)*115^2 # `` # inside a larger formula
          B5 =0.00256*SOUND*115^2+5 # `` # inside a larger formula
          B5 =_xlfn.LET(_xlpm.f,_xlfn.LAMBDA(_xlpm.x,2.01*_xlpm.x),_xlpm.f(B1)) # `` # cannot read
          GROUND D2 0.1;D3 =6.62*D2^-0.133;B5 =SOUND # `` # roughness length
          B5 =SOUND;Data!A1 Kz;Data!B1 0.7;Data!B2 =0.00256*B1*115^2 # `` # A typed Kz is in use
          B3 =CONVERT(9.5,'kg','kg');B5 =SOUND # `` # the function CONVERT
          B4 =IF(B2='B',1200,IF(B2='C',900,NA()));B5 =SOUND # `` # no number with D typed into S!B2
          A5 Kz;B5 0.98;B6 =0.00256*B5*115^2 # `` # S!B5: A typed Kz is in use
          B3 =MyAlpha(B2);B5 =SOUND # `` # MyAlpha
          B3 =[1]Other!A1;B5 =SOUND # `` # link to another workbook
          B3 =B5+9;B5 =SOUND # `` # circular
          B5 =SOUND # --kz Nowhere!B5 # is no cell
          B5 =SOUND # --kz S!B5 --z S!H9 # does not depend on
          B5 0.98 # --kz S!B5 # holds no formula
          """)
  void whatCannotBeJudgedNeverPasses(String lines, String options, String said) throws IOException {
    Cli run = audit(lines, options);
    assertThat(run.out() + run.err()).contains(said).doesNotContain("SOUND");
    assertThat(run.err()).hasLineCount(1).contains(said);
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void formulasThatExcelStoresOnceForAColumnAreRead() throws IOException {
    Path file = Calcs.write(folder.resolve("calc.xlsx"), Calcs.INPUTS + Calcs.storeys());
    XSSFWorkbook book = Sheets.open(file);
    for (int row = 0; row < 4; row++) {
      CTCellFormula formula = book.getSheet("S").getRow(row).getCell(8).getCTCell().getF();
      formula.setT(STCellFormulaType.SHARED);
      formula.setSi(0);
      formula.setStringValue(row == 0 ? "2.01*(H1/$B$4)^(2/$B$3)" : "");
      if (row == 0) {
        formula.setRef("I1:I4");
      }
    }
    Files.write(file, Sheets.bytes(book));
    assertThat(Calcs.audit(file, "").out()).contains("no 15 ft floor", "findings: 4; sound: 0");
  }

  @Test
  void aDeepChainIsRefusedWithTheLimit() throws IOException {
    String chain =
        IntStream.range(2, 3000)
            .mapToObj(row -> "H" + row + " =H" + (row - 1) + ";")
            .collect(joining());
    assertThat(audit("H1 30;" + chain + "B1 =H2999;B5 =SOUND", "").out())
        .contains("the limit is 2000");
  }

  @Test
  void aColumnIsJudgedCellByCellAndGrouped() throws IOException {
    String column =
        IntStream.range(2, 1002)
            .mapToObj(
                row ->
                    "H"
                        + row
                        + " =H"
                        + (row - 1)
                        + "+0.5;I"
                        + row
                        + " =2.01*(MAX(H"
                        + row
                        + ","
                        + (row == 77 ? 0 : 15)
                        + ")/B4)^(2/B3);")
            .collect(joining());
    assertThat(audit("H1 0;" + column + "K1 =MAX(I2:I1001)", "").out())
        .contains("S!I77\n", "findings: 1; sound: 999; not checked: 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xlsm", "xls"})
  void everyFormatIsReadAndLeftUnchanged(String extension) throws IOException {
    Path file =
        Calcs.write(
            folder.resolve("calc." + extension),
            Calcs.INPUTS + "name zg S!$B$4;Data!A1 =2.01*(S!B1/zg)^(2/S!B3)");
    byte[] before = Files.readAllBytes(file);
    Path report = folder.resolve("audit.xlsx");
    Cli run = Cli.run("audit", file.toString(), "--csv", "--out", report.toString());
    assertThat(run.out())
        .startsWith("cell,verdict,standard,")
        .contains("Data!A1,LOW,ASCE 7-16,C,ft,0,0,");
    assertThat(file).hasBinaryContent(before);
    XSSFWorkbook book = Sheets.open(report);
    assertThat(Sheets.find(book.getSheet("Summary"), "=2.01*(S!B1/zg)^(2/S!B3)").getCellType())
        .isEqualTo(CellType.STRING);
    Sheet curve = book.getSheet("Curve 1");
    assertThat(Sheets.find(curve, "Difference").getRowIndex())
        .isEqualTo(curve.getRepeatingRows().getFirstRow());
    assertThat(Sheets.texts(curve)).contains("LOW", "OK").doesNotContain("HIGH");
  }

  @ParameterizedTest
  @CsvSource({"7-16,1,The call names ASCE 7-16", "7-22,0,SOUND"})
  void aCallIsHeldToTheSheetsEdition(String edition, int exit, String said) throws IOException {
    Path file =
        Calcs.write(
            folder.resolve("calc.xlsx"),
            Calcs.INPUTS + "D1 ASCE 7-22;B5 =KZ_ASCE(B1,B2,'" + edition + "')");
    XSSFWorkbook book = Sheets.open(file);
    PoiFunctions.register(book);
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    Cli run = Calcs.audit(Files.write(file, Sheets.bytes(book)), "");
    assertThat(run.out()).contains(said);
    assertThat(run.exit()).isEqualTo(exit);
  }

  @ParameterizedTest
  @EnumSource(Spelling.class)
  void aStaleCallIsAFinding(Spelling spelling) throws IOException {
    Path file =
        Calcs.write(
            folder.resolve("calc.xlsx"), Calcs.INPUTS + "B5 =" + spelling.of("KZ") + "(B1,B2)");
    XSSFWorkbook book = Sheets.open(file);
    book.getSheet("S").getRow(4).getCell(1).setCellValue(0.85);
    Files.write(file, Sheets.bytes(book));
    Cli run = Calcs.audit(file, "");
    assertThat(run.out()).contains("STALE", "0.85", "0.982");
    assertThat(run.exit()).isEqualTo(1);
  }
}
