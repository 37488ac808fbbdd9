package org.splitbench.problem.text;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.splitbench.base.Memory;
import org.splitbench.linalg.Operator;
import org.splitbench.linalg.Vec;
import org.splitbench.linalg.operator.BlockMatrix;
import org.splitbench.linalg.operator.Stacks;
import org.splitbench.model.Block;
import org.splitbench.model.State;
import org.splitbench.pair.StackMember;
import org.splitbench.pair.Stacking;
import org.splitbench.term.BareVariable;

/**
 * Where a problem file's constraints and variables lie in the model, which has one constraint: the
 * constraints one below the other, and the variables of a block one after the other.
 */
final class Arrangement {
  private final List<List<String>> blocks;
  private final Map<String, Place> places = new HashMap<>();
  private final int[] tops;
  private final Map<String, Statement.Step> steps;

  /**
   * @param gram an operator whose M'M is the variable's, but for that many plain copies
   */
  private record Place(
      int block,
      int left,
      int size,
      List<BlockMatrix.Placed> summands,
      Supplier<Operator> gram,
      int copies) {}

  /** Adds a variable's terms to its block. */
  interface Terms {
    Block on(String variable, Block bare);
  }

  Arrangement(
      Constraints constraints,
      List<List<String>> blocks,
      Map<String, Statement.Step> steps,
      Shapes shapes,
      Bindings bindings) {
    this.blocks = blocks;
    this.steps = steps;
    tops = new int[constraints.all().size() + 1];
    for (int c = 1; c < tops.length; c++) {
      tops[c] = Memory.entries((long) tops[c - 1] + shapes.ofConstraint(c - 1).size(), 1);
    }
    for (int block = 0; block < blocks.size(); block++) {
      long left = 0;
      for (String name : blocks.get(block)) {
        Place place = place(name, block, Memory.entries(left, 1), constraints, shapes, bindings);
        places.put(name, place);
        left += place.size;
      }
    }
  }

  private Arrangement(Arrangement other, Map<String, Statement.Step> steps) {
    blocks = other.blocks;
    places.putAll(other.places);
    tops = other.tops;
    this.steps = steps;
  }

  /** For the variables whose step the file leaves open. */
  Arrangement withExactSteps() {
    return new Arrangement(
        this,
        Maps.toMap(
            places.keySet(),
            name -> step(name) == Statement.Step.BEST ? Statement.Step.EXACT : step(name)));
  }

  private Place place(
      String name, int block, int left, Constraints constraints, Shapes shapes, Bindings bindings) {
    List<BlockMatrix.Placed> summands = new ArrayList<>();
    List<Operator> others = new ArrayList<>();
    for (int c = 0; c < constraints.all().size(); c++) {
      for (Summand one : constraints.all().get(c).summands()) {
        if (one.variable().equals(name)) {
          Operator m = one.mapping().operator(bindings.call(one.applied(), shapes.of(name), 1));
          summands.add(new BlockMatrix.Placed(tops[c], left, one.negative() ? -1 : 1, m));
          if (!(one.mapping() instanceof BareVariable)) {
            others.add(m);
          }
        }
      }
    }
    List<Operator> counted = others.isEmpty() ? List.of(summands.get(0).m()) : others;
    int copies = summands.size() - counted.size();
    return new Place(block, left, shapes.of(name).size(), summands, Stacks.of(counted), copies);
  }

  int rows() {
    return tops[tops.length - 1];
  }

  /** Where that constraint's rows begin. */
  int top(int constraint) {
    return tops[constraint];
  }

  /** Such as "x" or "(X, E)". */
  List<String> names() {
    return blocks.stream()
        .map(all -> all.size() == 1 ? all.get(0) : "(" + String.join(", ", all) + ")")
        .toList();
  }

  /** Each variable's share of its block's step. */
  List<List<StackMember>> members(Terms terms) {
    return blocks.stream()
        .map(all -> all.stream().map(name -> member(name, terms)).toList())
        .toList();
  }

  private StackMember member(String name, Terms terms) {
    Place place = place(name);
    Operator m = place.gram.get();
    Block bare = place.summands.get(0).sign() < 0 ? Block.minus(m) : Block.plus(m);
    Block block = terms.on(name, bare);
    return new StackMember(isJoint(place.block) ? block : step(name).on(block), place.copies);
  }

  private Statement.Step step(String variable) {
    return steps.getOrDefault(variable, Statement.Step.BEST);
  }

  private List<BlockMatrix.Placed> summands(int block) {
    return blocks.get(block).stream().flatMap(name -> place(name).summands.stream()).toList();
  }

  private boolean isJoint(int block) {
    return !Stacking.areUnrelated(summands(block));
  }

  Block block(int place, List<StackMember> members) {
    if (tops.length == 2 && members.size() == 1) {
      return members.get(0).block();
    } else if (!isJoint(place)) {
      return Stacking.ofUnrelated(members, rows(), summands(place));
    }
    List<Statement.Step> asked = blocks.get(place).stream().map(this::step).toList();
    Block joint =
        Stacking.ofRelated(
            members,
            rows(),
            summands(place),
            block -> asked.contains(Statement.Step.EXACT) ? Statement.Step.EXACT.on(block) : block);
    return asked.contains(Statement.Step.LINEARISED) ? joint.withExactStep(null) : joint;
  }

  /** A view that follows the iterate. Unless it is a whole block, it must not be written to. */
  Vec value(State state, String variable) {
    Place place = place(variable);
    Vec whole = state.blocks().get(place.block).value();
    return place.size == whole.size() ? whole : whole.view(place.left, place.size);
  }

  void set(State state, String variable, Vec value) {
    Place place = place(variable);
    state.blocks().get(place.block).value().copyFrom(value, place.left);
  }

  private Place place(String variable) {
    return requireNonNull(places.get(variable));
  }
}
