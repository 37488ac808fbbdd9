package org.splitbench.experiment;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;

/** The stored form of records: snake_case names, lower-case constants, and "NaN" as a string. */
public final class Json {
  /**
   * The version of every stored result. A change of meaning or layout raises it, with a migration.
   */
  public static final int FORMAT = 1;

  public static final Gson GSON = builder().create();
  public static final Gson PRETTY = builder().setPrettyPrinting().create();

  private Json() {}

  private static GsonBuilder builder() {
    TypeAdapter<Double> numbers = new DoubleAdapter().nullSafe();
    return new GsonBuilder()
        .disableHtmlEscaping()
        .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
        .registerTypeAdapter(double.class, numbers)
        .registerTypeAdapter(Double.class, numbers)
        .registerTypeHierarchyAdapter(
            Enum.class,
            (com.google.gson.JsonSerializer<Enum<?>>)
                (constant, type, context) -> new com.google.gson.JsonPrimitive(Names.of(constant)))
        .registerTypeHierarchyAdapter(
            Enum.class,
            (com.google.gson.JsonDeserializer<Object>)
                (json, type, context) -> constant((Class<?>) type, json.getAsString()));
  }

  private static Object constant(Class<?> type, String name) {
    return Arrays.stream(type.getEnumConstants())
        .filter(c -> Names.of((Enum<?>) c).equals(name))
        .findFirst()
        .orElseThrow(() -> new JsonParseException("'" + name + "' is no " + type.getSimpleName()));
  }

  private static final class DoubleAdapter extends TypeAdapter<Double> {
    @Override
    public void write(JsonWriter out, Double value) throws IOException {
      if (Double.isFinite(value)) {
        out.jsonValue(Numbers.exact(value));
      } else {
        out.value(value.toString());
      }
    }

    @Override
    public Double read(JsonReader in) throws IOException {
      return Double.valueOf(in.nextString());
    }
  }
}
