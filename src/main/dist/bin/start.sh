# shellcheck shell=bash
# What both launchers do once they know the class path and the commit. They may set the array java_options.
# They must run in bash 3.2, which macOS ships.
java_options=()
shared_options=$(dirname "${BASH_SOURCE[0]}")/jvm.options

# In an ASCII locale, Java and Maven cannot open a file whose name has an accent. They fall back to that locale
# if any of LANG and the LC_ variables names one that is not installed, of which "locale" complains.
case $(locale charmap 2>&1) in
  *' '* | ANSI_X3.4-1968 | *ASCII)
    utf8=$(locale -a 2>/dev/null | grep -iE '^(C|en_US)\.utf-?8$' || true)
    utf8=${utf8%%$'\n'*}
    export LC_ALL=${utf8:-C.UTF-8}
    ;;
esac

# A first solve's classes go into that archive, from which later ones start faster. They also start without it.
# It is made from a list, since an archive that is written at exit leaves out the old class files of picocli and Commons Math.
archive_classes() {
  local classpath=$1 archive=$2
  (
    # The folder is named after this subshell, which outlives a launcher that is killed alone.
    owner=$(exec sh -c 'echo "$PPID"')
    scratch=$(mktemp -d "${archive%/*}/scratch.$HOSTNAME.$owner.XXXXXX") || exit 0
    java_options=(-XX:DumpLoadedClassList="$scratch/list")
    if (start_splitbench "$classpath" unknown solve lasso --method bprsm --set m=20 --set n=50 --out "$scratch/first") &&
      "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xshare:dump -XX:SharedClassListFile="$scratch/list" -XX:SharedArchiveFile="$scratch/classes" -cp "$classpath" &&
      [ -s "$scratch/classes" ]; then mv -f "$scratch/classes" "$archive"; else : >"$archive"; fi
    rm -rf "$scratch"
  ) </dev/null >/dev/null 2>&1 || true
}

# It also clears what this user's killed launchers have left. Other machines may share the folder.
use_archive() {
  local scratch owner
  for scratch in "${1%/*}/scratch.$HOSTNAME".*; do
    owner=${scratch%.*}
    owner=${owner##*/"scratch.$HOSTNAME."}
    case $owner in '' | *[!0-9]*) continue ;; esac
    if [ -O "$scratch" ] && ! kill -0 "$owner" 2>/dev/null; then rm -rf "$scratch" 2>/dev/null || true; fi
  done
  if [ -s "$1" ]; then java_options=(-XX:SharedArchiveFile="$1" -Xshare:auto '-Xlog:cds*=off'); fi
}

start_splitbench() {
  # An array is declared first and assigned later, since bash 3.2 garbles one that "local" assigns.
  local classpath=$1 commit=$2 terminal=false brief='' classes options
  shift 2
  if [ -t 2 ]; then terminal=true; fi
  options=("@$shared_options")
  local given="${SPLITBENCH_JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  # The optimising compiler is also spared the code that draws a solve's one figure, and where no time is wanted, the JDK's general code.
  # The quick replication keeps every core busy, so there it is spared all but the arithmetic, and the collector runs less often.
  local drawing='java/text/ sun/java2d/ com/sun/org/ org/apache/batik/ org/apache/fontbox/ org/apache/pdfbox/' arithmetic=''
  case " $* " in
    ' solve '*'--timed'* | ' solve '*'--iterations'*) brief=$drawing ;;
    ' solve '*) brief="$drawing java/lang/ java/util/ java/io/ com/google/" ;;
    ' replicate '*'--scale'* | ' replicate '*'--timed'* | ' replicate '*'--plugin'*) ;;
    ' replicate '*)
      options+=('-XX:CompileCommand=MaxNodeLimit,*.*,100')
      # The JVM refuses a first size above the user's limit.
      case $given in *-Xm[xsn]* | *HeapSize*) ;; *) options+=(-Xms320m -Xmn256m) ;; esac
      arithmetic='org/splitbench/linalg/ org/splitbench/function/ org/splitbench/model/ org/splitbench/method/ org/splitbench/problem/'
      arithmetic="$arithmetic org/jtransforms/ org/apache/commons/math3/ org/bytedeco/ java/nio/ sun/security/provider/"
      ;;
  esac
  for classes in $brief; do options+=("-XX:CompileCommand=MaxNodeLimit,$classes*.*,100"); done
  for classes in $arithmetic; do options+=("-XX:CompileCommand=MaxNodeLimit,$classes*.*,80000"); done
  # The simplest collector suffices, but the JVM refuses two.
  local collector='-XX:\+Use(Parallel|G1|Z|Shenandoah|Epsilon)GC'
  [[ $given =~ $collector ]] || options+=(-XX:+UseSerialGC)
  # Huge pages, where there are any, fill the heap sooner.
  case $OSTYPE in linux*) options+=(-XX:+UseTransparentHugePages -Xlog:pagesize=off) ;; esac
  # The options variable is split into words on purpose.
  # shellcheck disable=SC2086
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "${options[@]}" \
    ${java_options[@]+"${java_options[@]}"} -Dsplitbench.commit="$commit" -Dsplitbench.terminal=$terminal ${SPLITBENCH_JAVA_OPTS:-} \
    -cp "$classpath" org.splitbench.cli.Main "$@"
}
