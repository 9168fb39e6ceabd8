<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue'
import { clamp } from '#shared/maths/summaries'
import type { FigureBlock } from '#shared/present/blocks/blocks'
import { PALETTES, type Point } from '#shared/present/charts/chart'
import { ChartJs, configure } from '#shared/present/charts/configure'
import { message } from '#shared/words/message'
import { copyOut } from '../app/clipboard'
import { save } from '../app/files'
import { call } from '../app/host'
import { language, t, tell, theme, translate } from '../app/state'
import { hitAt, sweptBy, type Scales } from './chart-hits'

const props = defineProps<{ figure: FigureBlock; pickable?: boolean }>()
const emit = defineEmits<{ pick: [id: string]; sweep: [ids: string[]]; move: [id: string, to: number] }>()

const frame = useTemplateRef('frame')
const canvas = useTemplateRef('canvas')
const width = ref(0)
const visible = ref(false)
const height = computed(() => {
  const { chart, small } = props.figure
  return Math.round(
    chart.aspect
      ? chart.aspect * Math.min(width.value, chart.isMap ? 600 : 720)
      : Math.max(220, Math.min(width.value * (small ? 0.6 : 0.4), 400)),
  )
})
let drawn: ChartJs<'scatter', Point[]> | undefined

function draw(): void {
  if (!canvas.value || width.value === 0 || !visible.value) return
  const look = {
    palette: PALETTES[theme.value],
    font: getComputedStyle(document.body).fontFamily,
    width: width.value,
    height: height.value,
    t: translate.value,
  }
  const config = configure(props.figure.chart, look, () => props.figure.chart.layers)
  if (drawn) {
    Object.assign(drawn, { data: config.data, options: config.options }).update('none')
    return
  }
  Object.assign(canvas.value, { width: look.width, height: look.height })
  Object.assign(canvas.value.style, { width: `${look.width}px`, height: `${look.height}px` })
  drawn = new ChartJs(canvas.value, config)
}

function discard(): void {
  drawn?.destroy()
  drawn = undefined
}

watch([width, height, theme], () => (discard(), draw()), { flush: 'post' })
watch([() => props.figure.chart, visible], draw, { flush: 'post' })

// A chart that is scrolled out of sight is drawn when it comes near, so that the one in sight is not kept waiting.
const observers = [
  new ResizeObserver(([entry]) => (width.value = Math.floor(entry.contentRect.width))),
  new IntersectionObserver((entries) => (visible.value = entries.at(-1)?.isIntersecting ?? true)),
]
onMounted(() => observers.forEach((observer) => frame.value && observer.observe(frame.value)))
onBeforeUnmount(() => (observers.forEach((observer) => observer.disconnect()), discard()))

const drag = ref<{ from: Point; to: Point } | null>(null)
const hovered = ref<{ id: string; label?: string }>()
const place = (event: PointerEvent): Point => ({ x: event.offsetX, y: event.offsetY })
const scales = (): Scales => drawn?.scales as unknown as Scales
const sweeps = computed(() => props.figure.picks === 'period' || props.figure.picks === 'square')
const box = computed(() => {
  if (!drag.value || !sweeps.value || Math.abs(drag.value.to.x - drag.value.from.x) < 8) return null
  const { from, to } = drag.value
  const [top, tall] = props.figure.chart.isMap ? [Math.min(from.y, to.y), Math.abs(to.y - from.y)] : [0, height.value]
  return {
    left: `${Math.min(from.x, to.x)}px`,
    width: `${Math.abs(to.x - from.x)}px`,
    top: `${top}px`,
    height: `${tall}px`,
  }
})

/** The flag that is being dragged. */
const carried = computed(
  () => drag.value && props.figure.picks === 'break' && hitAt(props.figure.chart, scales(), drag.value.from),
)

function press(event: PointerEvent): void {
  if (!props.pickable || !drawn || event.button !== 0) return
  canvas.value?.setPointerCapture(event.pointerId)
  drag.value = { from: place(event), to: place(event) }
}

function move(event: PointerEvent): void {
  if (drag.value) drag.value.to = place(event)
  else if (drawn) hovered.value = hitAt(props.figure.chart, scales(), place(event))
}

function release(): void {
  if (!drag.value) return
  const { from, to } = drag.value
  const hit = hitAt(props.figure.chart, scales(), from)
  if (box.value) emit('sweep', sweptBy(props.figure.chart, scales(), from, to))
  else if (carried.value && to.x !== from.x)
    emit('move', carried.value.id, scales().x.getValueForPixel(clamp(to.x, 0, width.value)))
  else if (hit) emit('pick', hit.id)
  drag.value = null
}

const exported = (format: 'png' | 'svg'): ReturnType<typeof call<'chart.export'>> =>
  call('chart.export', {
    chart: props.figure.chart,
    name: props.figure.caption.slice(0, 50),
    format,
    language: language.value,
  })

async function copy(): Promise<void> {
  await copyOut({ png: exported('png').then(({ bytes }) => bytes) })
  tell(message('app.copied'))
}
</script>

<template>
  <figure>
    <div ref="frame" class="frame" :style="{ height: `${height}px` }">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="figure.caption"
        :title="hovered?.label"
        :class="pickable && hovered && (figure.picks === 'break' ? 'movable' : 'over')"
        @pointerdown="press"
        @pointermove="move"
        @pointerup="release"
        @pointercancel="drag = null"
      />
      <div v-if="carried && drag" class="carried" :style="{ left: `${drag.to.x}px` }" />
      <div v-if="box" class="sweep" :style="box" />
    </div>
    <figcaption class="quiet">
      <span class="tools">
        <button class="flat small" @click="copy">{{ t('app.copy') }}</button>
        <button
          v-for="format in ['png', 'svg'] as const"
          :key="format"
          class="flat small"
          @click="exported(format).then(save)"
        >
          {{ format.toUpperCase() }}
        </button>
      </span>
      {{ figure.caption }}
    </figcaption>
  </figure>
</template>

<style scoped>
.frame {
  position: relative;
  overflow: hidden;
}
canvas {
  position: absolute;
  touch-action: pan-y;
}
.over {
  cursor: pointer;
}
.movable {
  cursor: ew-resize;
}
.carried {
  position: absolute;
  height: 100%;
  border-left: 2px dashed var(--accent);
  pointer-events: none;
}
.sweep {
  position: absolute;
  background: var(--accent);
  opacity: 0.15;
  pointer-events: none;
}
.tools {
  float: right;
  margin-left: 8px;
}
.tools button {
  padding: 0 4px;
}
</style>
