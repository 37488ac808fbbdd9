package org.splitbench.experiment.definition;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitbench.base.Metric;
import org.splitbench.base.Names;
import org.splitbench.base.Numbers;

/** The stored form of records: snake_case names, lower-case constants, and "NaN" as a string. */
public final class Json {
  /** The version of experiment files and of a run's record. A results file has its own. */
  public static final int FORMAT = 1;

  private static final JsonSerializer<Object> AS_TEXT =
      (value, type, context) ->
          new JsonPrimitive(value instanceof Enum<?> e ? Names.of(e) : value.toString());
  private static final JsonDeserializer<Object> FROM_TEXT =
      (json, type, context) -> parse((Class<?>) type, json.getAsString());

  public static final Gson GSON = builder().create();
  public static final Gson PRETTY = builder().setPrettyPrinting().create();

  /** A part of a record whose fields are stored among those of the record itself. */
  public interface Flat {}

  private Json() {}

  private static GsonBuilder builder() {
    TypeAdapter<Double> numbers = new DoubleAdapter().nullSafe();
    return new GsonBuilder()
        .disableHtmlEscaping()
        .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
        .registerTypeAdapter(double.class, numbers)
        .registerTypeAdapter(Double.class, numbers)
        .registerTypeAdapterFactory(new Flattening())
        .registerTypeAdapterFactory(new BareNames())
        .registerTypeHierarchyAdapter(Enum.class, AS_TEXT)
        .registerTypeAdapter(ReferenceChoice.class, AS_TEXT)
        .registerTypeHierarchyAdapter(Enum.class, FROM_TEXT)
        .registerTypeAdapter(ReferenceChoice.class, FROM_TEXT);
  }

  private static Object parse(Class<?> type, String name) {
    if (type == ReferenceChoice.class) {
      return ReferenceChoice.parse(name);
    }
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

  /** A metric that its name alone describes is stored as that name. */
  private static final class BareNames implements TypeAdapterFactory {
    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      if (type.getRawType() != Metric.class) {
        return null;
      }
      TypeAdapter<T> whole = gson.getDelegateAdapter(this, type);
      return new TypeAdapter<>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          if (value instanceof Metric metric && metric.equals(Metric.named(metric.name()))) {
            out.value(metric.name());
          } else {
            whole.write(out, value);
          }
        }

        @Override
        @SuppressWarnings("unchecked")
        public T read(JsonReader in) throws IOException {
          return in.peek() == JsonToken.STRING ? (T) Metric.named(in.nextString()) : whole.read(in);
        }
      };
    }
  }

  private static final class Flattening implements TypeAdapterFactory {
    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      List<String> parts =
          Arrays.stream(type.getRawType().getDeclaredFields())
              .filter(field -> Flat.class.isAssignableFrom(field.getType()))
              .map(field -> field.getName())
              .toList();
      if (parts.isEmpty()) {
        return null;
      }
      TypeAdapter<T> nested = gson.getDelegateAdapter(this, type);
      return new TypeAdapter<>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          JsonObject flat = new JsonObject();
          for (var field :
              JsonParser.parseString(nested.toJson(value)).getAsJsonObject().entrySet()) {
            flat.asMap()
                .putAll(
                    parts.contains(field.getKey())
                        ? field.getValue().getAsJsonObject().asMap()
                        : Map.ofEntries(field));
          }
          gson.toJson(flat, out);
        }

        /** Each part picks its own fields from the whole. */
        @Override
        public T read(JsonReader in) {
          JsonObject flat = JsonParser.parseReader(in).getAsJsonObject();
          JsonObject whole = new JsonObject();
          whole.asMap().putAll(flat.asMap());
          parts.forEach(part -> whole.add(part, flat));
          return nested.fromJsonTree(whole);
        }
      };
    }
  }
}
