package org.heartwood.hwp.tickets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heartwood.hwp.tickets.RunningLedger.HARVESTS;
import static org.heartwood.hwp.tickets.RunningLedger.REFUSED;
import static org.heartwood.hwp.tickets.RunningLedger.quoted;
import static org.heartwood.hwp.tickets.RunningLedger.ticket;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.heartwood.contracts.Header;
import org.heartwood.contracts.Topic;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Http;
import org.heartwood.testing.Jdbc;
import org.heartwood.testing.Message;
import org.junit.jupiter.api.Test;

class DeadLettersIT {
    private static final String SETTINGS = "/v1/hwp/ticket-settings";

    private final RunningLedger ledger = new RunningLedger();
    private final Http http = ledger.http;

    @Test
    void setsAsideWhatItCannotEnterAndReadsOnInThePartition() {
        byte[] binary = {'b', 'a', 'd', '-', 'b', 'y', 't', 'e', 's', 0, (byte) 0xff, (byte) 0xc3};
        String invalid = ticket("poisoned", "2", 5).replace("'t'", "'stone'");
        String rival = ticket("poisoned", "1", 11);
        ledger.produce(0, Samples.json(ticket("poisoned", "1", 10)));
        ledger.produce(0, binary);
        ledger.produce(0, Samples.json(invalid));
        ledger.produce(0, Samples.json(rival));
        ledger.produce(0, Samples.json(ticket("poisoned", "3", 20)));
        ledger.catchUp();

        assertThat(http.get(HARVESTS + "poisoned").at("/green/value").asDouble())
                .isEqualTo(30);
        assertThat(letter("bad-bytes").header(Header.REASON)).startsWith("unreadable: ");
        assertThat(letter(invalid).header(Header.REASON)).startsWith("invalid: /quantity/unit");
        assertThat(letter(rival).header(Header.REASON)).startsWith("conflict: ").contains("differs in quantity");
        assertThat(letter(rival).header(Header.ORIGIN))
                .startsWith("heartwood.scale-tickets/0/")
                .isEqualTo(open(rival).at("/origin").asText());
        assertThat(http.get(path(open("bad-bytes")) + "/bytes").bytes()).isEqualTo(binary);

        String conflict = path(open(rival));
        assertThat(http.post(conflict + "/replay", "").at("/outcome").asText()).isEqualTo("conflict");
        assertThat(http.post(conflict + "/dismiss", "").at("/status").asText()).isEqualTo("dismissed");
        assertThat(ledger.all(REFUSED + "?status=dismissed"))
                .extracting(DeadLettersIT::path)
                .contains(conflict);
    }

    @Test
    void replaysATicketOnceItsCodeIsMapped() {
        String coded = ticket("coded", "1", 10).replace("pine-pulpwood", "PPW");
        ledger.produce(1, Samples.json(coded));
        ledger.catchUp();
        String refused = path(open(coded));
        http.get(HARVESTS + "coded").expect(404);

        http.put(SETTINGS, quoted("""
                        {'codes': [{'mill': 'coded', 'code': 'ppw', 'product': 'pine-pulpwood',
                                    'dryBasisMoisturePercent': 100}]}""")).expect(200);
        http.post(REFUSED + "/replay?limit=500", "").expect(200);

        assertThat(http.get(refused).at("/status").asText()).isEqualTo("replayed");
        assertThat(http.post(refused + "/replay", "").at("/outcome").asText()).isEqualTo("repeat");
        assertThat(http.get(HARVESTS + "coded").at("/wood/value").asDouble()).isEqualTo(2.25);
        http.put(SETTINGS, quoted("{'version': 0, 'codes': []}")).expect(409);
    }

    @Test
    void survivesRecordsThatAreEmptyHugeOrNobodys() {
        ledger.suite.kafka().send(Topic.SCALE_TICKETS, "odd", null, Map.of());
        ledger.suite.kafka().send(Topic.SCALE_TICKETS, "odd", "huge-record" + "x".repeat(2 << 20));
        String nobodys = ticket("odd", "1", 1);
        ledger.suite.kafka().send(Topic.SCALE_TICKETS, "odd", Samples.json(nobodys), Map.of(Header.TENANT, "no/one"));
        ledger.suite.kafka().send(Topic.SCALE_TICKETS, "odd", quoted(ticket("odd", "2", 7)));
        ledger.catchUp();

        assertThat(http.get(HARVESTS + "odd").at("/green/value").asDouble()).isEqualTo(7);
        assertThat(open("huge-record").at("/reason").asText()).contains("16 KiB");
        assertThat(letter(nobodys).header(Header.REASON)).contains("tenant");
        assertThat(ledger.all(REFUSED)).anyMatch(record -> record.at("/size").asInt(-1) == 0);
    }

    @Test
    void letsTheRestOfABatchPastATicketThatTheDatabaseRejects() {
        Jdbc database = ledger.suite.database(Service.HWP);
        String rejected = ticket("defect", "13", 13);
        database.execute(
                "alter table ticket_revision add constraint defect check (mill <> 'defect' or number <> '13')");
        try {
            ledger.post(List.of(ticket("defect", "12", 1), rejected, ticket("defect", "14", 1)))
                    .expect(202);
            ledger.catchUp();
        } finally {
            database.execute("alter table ticket_revision drop constraint defect");
        }
        assertThat(http.get(HARVESTS + "defect").at("/green/value").asDouble()).isEqualTo(2);

        http.post(path(open("'defect'")) + "/replay", "").expect(200);

        assertThat(http.get(HARVESTS + "defect").at("/green/value").asDouble()).isEqualTo(15);
    }

    private Message letter(String text) {
        return ledger.suite
                .kafka()
                .await(Topic.DEAD_SCALE_TICKETS, letter -> letter.text().contains(quoted(text)));
    }

    private JsonNode open(String text) {
        List<JsonNode> found = ledger.all(REFUSED).stream()
                .filter(record -> record.at("/text").asText().contains(quoted(text)))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private static String path(JsonNode refused) {
        return REFUSED + "/" + refused.at("/id").asLong();
    }
}
