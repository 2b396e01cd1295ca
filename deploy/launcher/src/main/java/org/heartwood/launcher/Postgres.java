package org.heartwood.launcher;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;

/**
 * How to reach a PostgreSQL server.
 *
 * @param address host:port
 */
public record Postgres(String address, String user, String password) {
    /** As a service takes it. */
    public String url(String database) {
        return "postgresql://" + address + "/" + database;
    }

    public Connection connect(String database) throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("user", user);
        settings.setProperty("password", password);
        settings.setProperty("loginTimeout", "20");
        return DriverManager.getConnection("jdbc:" + url(database), settings);
    }

    public boolean answers() {
        try (Connection connection = connect("postgres")) {
            return !connection.isClosed();
        } catch (SQLException notYet) {
            return false;
        }
    }

    /** Creates each service's database, unless it is there. */
    public void createDatabases() {
        try (Connection connection = connect("postgres")) {
            for (Service service : Service.values()) {
                if (service.database().isPresent()) {
                    create(connection, service.database().get());
                }
            }
        } catch (SQLException e) {
            throw new LaunchException("PostgreSQL at " + address + " cannot be used: " + e.getMessage(), e);
        }
    }

    private static void create(Connection connection, String database) throws SQLException {
        try (PreparedStatement find = connection.prepareStatement("select from pg_database where datname = ?");
                Statement create = connection.createStatement()) {
            find.setString(1, database);
            try (ResultSet found = find.executeQuery()) {
                if (!found.next()) {
                    create.execute("create database " + database);
                }
            }
        }
    }

    @Override
    public String toString() {
        return user + "@" + address;
    }
}
