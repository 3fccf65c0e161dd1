package io.github.keycloakentitlements.api.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrantTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "group,attribute,value\n/a,cas,\"read,write /x\"\n",
                "sep=;\nGroup;Attribute;Value\n/a;cas;read,write /x\n;;\n",
                "Our grants\t\t\n\nvalue\tnote\tgroup\tattribute\n read,write /x\u00A0\tnew\t/a\tcas\n"
            })
    void readsFilesAsSpreadsheetsSaveThem(String text) {
        GrantTable table = GrantTable.read(text);

        assertThat(table.errors()).isEmpty();
        assertThat(table.rows())
                .map(row -> List.of(row.group(), row.attribute(), row.value()))
                .containsExactly(List.of("/a", "cas", "read,write /x"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/a,capability,vm:act:create,delete", "/a,capability,\"vm"})
    void aValueThatWouldBeCutIsAnErrorInItsRow(String row) {
        assertThat(GrantTable.read("group,attribute,value\n\n" + row + "\n").errors())
                .map(GrantTable.RowError::row)
                .containsExactly(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "＝1", "'=1", "007", "2027-06-30", "=\"a\",\"b\""})
    void anExportedCellIsTextAndComesBackAsItWas(String value) {
        String text = new String(GrantTable.write(Stream.of(List.of("/a", "cas", value))), UTF_8).substring(1);

        assertThat(text).contains("\"cas\",\"'");
        assertThat(GrantTable.read(text).rows()).map(GrantTable.Row::value).containsExactly(value);
    }

    @Test
    void noRowIsLostToAnEmptyLineOrAStrayQuote() {
        assertThat(GrantTable.read("group,attribute,value\n/a,cas,x\n\n/b,cas,y\n\n")
                        .rows())
                .map(GrantTable.Row::number)
                .containsExactly(2, 4);
        assertThat(GrantTable.read("group,attribute,value,note\n/a,cas,x,5\" disk\n/b,cas,y,3\" disk\n")
                        .errors())
                .map(GrantTable.RowError::row)
                .containsExactly(2);
    }

    @Test
    void aRowAboveTheHeaderIsNotDroppedAsATitle() {
        assertThat(GrantTable.read("Exported,by,Anna\n/a,until,2027-06-30\ngroup,attribute,value\n/a,cas,x\n")
                        .errors())
                .containsExactly(
                        new GrantTable.RowError(2, "it stands above the header row: move the header to the top"));
    }

    @Test
    void anExpiryInAColumnOfItsOwnIsNotIgnored() {
        assertThat(GrantTable.read("group,attribute,value,Until\n/a,cas,x,\n/b,cas,y,2027-06-30\n")
                        .errors())
                .singleElement()
                .satisfies(error -> assertThat(error.row() + ": " + error.message())
                        .startsWith("3: the column \"until\" would be ignored"));
    }

    @Test
    void aFilePastALimitGivesItsCauseAndNoRows() {
        Map<String, String> rowsByCause = Map.of(
                "100002: the file has more than 100000 rows",
                "/a,cas,x\n".repeat(100_000),
                "3: it has more than 131072 characters",
                "/a,cas," + "x".repeat(131_072),
                "20000 separators",
                ",".repeat(20_001),
                "3: a double quote is not closed within 200 lines",
                "/a,cas,\"" + "x\n".repeat(200) + "\"");

        rowsByCause.forEach((cause, rows) -> {
            GrantTable table = GrantTable.read("group,attribute,value\n/a,cas,first\n" + rows);
            assertThat(table.rows()).isEmpty();
            assertThat(table.errors())
                    .map(error -> error.row() + ": " + error.message())
                    .singleElement()
                    .asString()
                    .contains(cause);
        });
    }

    @Test
    void theEmptyRowsOfAWholeSheetDoNotCount() {
        GrantTable table = GrantTable.read("group,attribute,value\n" + ",,\n".repeat(1 << 20) + "/a,hub,\"{\n\n}\"\n");

        assertThat(table.errors()).isEmpty();
        assertThat(table.rows()).containsExactly(new GrantTable.Row((1 << 20) + 2, "/a", "hub", "{\n\n}"));
    }

    @Test
    void aDateIsReadOnlyIfItHasOneReading() {
        assertThat(Stream.of("6/30/2027", "30.06.2027", "2027/6/30", "30 Jun 2027", "30-JUN-2027", "June 30, 2027")
                        .map(Cells::date))
                .containsOnly("2027-06-30");
        assertThat(Stream.of("31 Jun 2027", "30-Jun-27").map(Cells::date)).containsExactly("31 Jun 2027", "30-Jun-27");
        assertThatThrownBy(() -> Cells.date("01/02/2027")).hasMessageContaining("2027-01-02 or 2027-02-01");
    }
}
