package io.github.keycloakentitlements.policy.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.fabric.internal.FabricMembers;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GivenNameTest {

    @ParameterizedTest
    @ValueSource(strings = {"time", "directory", "capability", "projectvalid"})
    void aRequestHasTheSameSlipsAsAStoredKey(String name) {
        Random random = new Random(1);
        for (int i = 0; i < 1_000; i++) {
            StringBuilder typed = new StringBuilder(name);
            for (int slips = random.nextInt(4); slips > 0; slips--) {
                typed.insert(random.nextInt(typed.length() + 1), name.charAt(random.nextInt(name.length())));
            }
            for (int slips = random.nextInt(4); slips > 0 && typed.length() >= name.length(); slips--) {
                typed.deleteCharAt(random.nextInt(typed.length()));
            }
            String text = typed.toString();

            assertThat(GivenName.of(text).resembles(name))
                    .as(text)
                    .isEqualTo(text.equals(name) || Spelling.isSlipFor(name, text));
        }
    }

    @Test
    void manyUnknownMembersCostLittleEach() {
        int members = 5_000;
        Map<String, Object> properties = new HashMap<>();
        for (int i = 0; i < members; i++) {
            properties.put("projectX" + (10_000 + i), true);
        }
        Request request = new Request("create", Map.of(), "sliver", "s", properties, Map.of());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();

        FabricMembers.of(request).refuseIn(request);

        assertThat((threads.getCurrentThreadAllocatedBytes() - before) / members)
                .isLessThan(5_000);
    }
}
