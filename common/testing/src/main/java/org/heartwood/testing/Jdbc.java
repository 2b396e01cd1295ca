package org.heartwood.testing;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.heartwood.launcher.Postgres;

/** One service's database, for what its routes do not show. Each call opens its own connection. */
public record Jdbc(Postgres server, String database) {
    /** The caller closes it. */
    public Connection connect() throws SQLException {
        return server.connect(database);
    }

    public void execute(String sql, Object... parameters) {
        column(sql, parameters);
    }

    /** The one whole number that the query gives, such as a count. */
    public long number(String sql, Object... parameters) {
        return Long.parseLong(column(sql, parameters).get(0));
    }

    /** The first column of every row, as text. */
    public List<String> column(String sql, Object... parameters) {
        try (Connection connection = connect();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i]);
            }
            List<String> values = new ArrayList<>();
            if (statement.execute()) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(sql, e);
        }
    }
}
