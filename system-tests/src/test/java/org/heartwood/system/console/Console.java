package org.heartwood.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.assertj.core.api.Assertions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One tab, used by the roles and names that a screen reader gives. A test fails if the tab logs an error, breaks its
 * content security policy or calls another host.
 */
final class Console implements BeforeEachCallback, AfterEachCallback {
    private final List<String> faults = new ArrayList<>();
    private final List<Integer> expectedStatuses = new ArrayList<>();
    private @Nullable BrowserContext context;

    @Override
    public void beforeEach(ExtensionContext test) {
        context = Chromium.browser().newContext(new NewContextOptions().setViewportSize(1360, 860));
        context.setDefaultTimeout(Chromium.PATIENCE_MILLISECONDS);
        Page page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") || message.type().equals("warning")) {
                faults.add(message.text() + " at " + message.location());
            }
        });
    }

    @Override
    public void afterEach(ExtensionContext test) {
        if (context != null) {
            test.getExecutionException().ifPresent(failure -> System.err.println(page().innerText("body")));
            context.close();
        }
        expectedStatuses.forEach(status -> faults.removeIf(fault -> fault.contains("a status of " + status)));
        Assertions.assertThat(faults).as("the browser's console").isEmpty();
    }

    /** The browser itself logs every refused request, so a test that provokes one says so. */
    void expectStatus(int status) {
        expectedStatuses.add(status);
    }

    Page page() {
        return Objects.requireNonNull(context).pages().get(0);
    }

    /** Opens a view as this tenant's admin. */
    void open(Tenant tenant, String view) {
        page().addInitScript("sessionStorage.setItem('heartwood.token', '%s')".formatted(tenant.token()));
        open(tenant.api().base(), view);
    }

    void open(URI gateway, String view) {
        String home = gateway.resolve("/").toString();
        page().onRequest(request -> {
            if (!request.url().startsWith(home) && !request.url().matches("(blob|data):.*")) {
                faults.add("A request left the gateway: " + request.url());
            }
        });
        page().navigate(home + "#/" + view);
        settle();
    }

    /** Follows a link, and waits for the page of that title. */
    void follow(String link, String title) {
        role(AriaRole.LINK, link).first().click();
        expectTitle(title);
    }

    void expectTitle(String title) {
        assertThat(page().locator("h1")).hasText(title);
        settle();
    }

    void settle() {
        assertThat(page().locator("h1")).isVisible();
        assertThat(page().locator(".loading, [aria-busy]")).hasCount(0);
    }

    Locator role(AriaRole role, String name) {
        return page().getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator field(String label) {
        return page().getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator card(String title) {
        return role(AriaRole.REGION, title);
    }

    Locator main() {
        return page().locator("main");
    }

    Locator dialog() {
        return page().getByRole(AriaRole.DIALOG);
    }

    /** A headline number with its unit. */
    Locator stat(String name) {
        return page().locator(".stat:has(dt:text-is('%s')) .value".formatted(name));
    }

    /** The numbers beside a chart's bars, each with its unit. */
    Locator bars(String chart) {
        return role(AriaRole.FIGURE, chart).locator(".amount");
    }

    Locator row(String table, String text) {
        return role(AriaRole.TABLE, table).locator("tbody tr").filter(new Locator.FilterOptions().setHasText(text));
    }

    void chooseFile(String name, String content) {
        page().locator("input[type=file]")
                .setInputFiles(new FilePayload(name, "text/csv", content.getBytes(StandardCharsets.UTF_8)));
    }

    String download(Locator button) throws IOException {
        return Files.readString(page().waitForDownload(button::click).path());
    }
}
