// The 3D view: camera, light and a plane to stand on. It draws only when something has changed.
import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Point } from "./api";

const HORIZON = "#dfe7ee";
const TOWARD_SUN = new THREE.Vector3(-0.5, 0.72, 0.62).normalize();

export const inSpace = ([east, north]: Point, height: number) => new THREE.Vector3(east, height, -north);

export function dispose(object: THREE.Object3D): void {
  object.removeFromParent();
  object.traverse((child) => {
    if (child instanceof THREE.Mesh || child instanceof THREE.Line) {
      child.geometry.dispose();
      child.material.dispose();
    }
  });
}

/** For glass and metal to mirror, and for the light in the shade. */
function skyTexture(): THREE.Texture {
  const canvas = Object.assign(document.createElement("canvas"), { width: 128, height: 64 });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const gradient = context.createLinearGradient(0, 0, 0, canvas.height);
  [["#a9c4e6", 0], ["#f1f3f5", 0.5], ["#8f8a82", 0.53], ["#7d786f", 1]].forEach(([color, at]) => gradient.addColorStop(Number(at), String(color)));
  context.fillStyle = gradient;
  context.fillRect(0, 0, canvas.width, canvas.height);
  return Object.assign(new THREE.CanvasTexture(canvas), { mapping: THREE.EquirectangularReflectionMapping, colorSpace: THREE.SRGBColorSpace });
}

export class Stage {
  readonly scene = new THREE.Scene();
  readonly camera = new THREE.PerspectiveCamera(35);
  readonly renderer = new THREE.WebGLRenderer({ antialias: true });
  readonly controls = new OrbitControls(this.camera, this.renderer.domElement);
  /** Called before each frame. */
  readonly beforeDrawing: (() => void)[] = [];
  private sun = new THREE.DirectionalLight("#fff3e0", 2.3);
  private plane = new THREE.Group();
  private requested = false;

  constructor(readonly host: HTMLElement) {
    host.append(this.renderer.domElement);
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.toneMapping = THREE.NeutralToneMapping;
    this.renderer.shadowMap.enabled = true;
    this.sun.castShadow = true;
    this.sun.shadow.mapSize.set(2048, 2048);
    this.scene.background = new THREE.Color(HORIZON);
    this.scene.environment = skyTexture();
    this.scene.environmentIntensity = 1.25;
    this.scene.add(this.sun, this.sun.target);
    this.controls.maxPolarAngle = 0.52 * Math.PI;
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", () => this.redraw());
    new ResizeObserver(() => this.resize()).observe(host);
    this.resize();
  }

  private resize(): void {
    this.renderer.setSize(this.host.clientWidth, this.host.clientHeight);
    this.camera.aspect = this.host.clientWidth / Math.max(this.host.clientHeight, 1);
    // A new size wipes the canvas, so waiting for the next frame would flash.
    this.draw();
  }

  redraw(): void {
    if (!this.requested) {
      this.requested = true;
      requestAnimationFrame(() => this.draw());
    }
  }

  private draw(): void {
    this.requested = false;
    // Depth and shadows are spent on what lies round the point that the camera orbits.
    const distance = Math.max(this.controls.getDistance(), 4);
    Object.assign(this.camera, { near: distance / 25, far: distance * 30 + 300 });
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
    this.scene.fog = Object.assign(this.scene.fog ?? new THREE.Fog(HORIZON), { near: this.camera.far / 8, far: this.camera.far });
    const reach = 0.55 * distance + 8;
    Object.assign(this.sun.shadow.camera, { left: -reach, right: reach, top: reach, bottom: -reach, near: 1, far: 4 * reach + 400 });
    this.sun.shadow.camera.updateProjectionMatrix();
    this.sun.shadow.normalBias = reach / 500;
    this.sun.target.position.copy(this.controls.target);
    this.sun.position.copy(this.controls.target).addScaledVector(TOWARD_SUN, 2 * reach + 300);
    this.beforeDrawing.forEach((listener) => listener());
    this.renderer.render(this.scene, this.camera);
  }

  /** `outward` is the level direction to look from. */
  frame(box: THREE.Box3, outward: THREE.Vector3, rise: number): void {
    const backward = outward.clone().applyAxisAngle(THREE.Object3D.DEFAULT_UP, 0.5).setY(rise).normalize();
    const sphere = box.getBoundingSphere(new THREE.Sphere());
    const halfAngle = Math.atan(Math.tan(THREE.MathUtils.degToRad(this.camera.fov / 2)) * Math.min(this.camera.aspect, 1));
    this.controls.target.copy(sphere.center);
    this.camera.position.copy(sphere.center).addScaledVector(backward, Math.max(sphere.radius, 1) / Math.sin(halfAngle));
    this.controls.update();
    this.redraw();
  }

  /** A plane with streets, for where there is no derived ground. It is drawn first and writes no depth, so all else covers it. */
  layPlane(centre: THREE.Vector3, streets: number[][], isGrass = false): void {
    const flat = (geometry: THREE.BufferGeometry, color: string, renderOrder: number) =>
      Object.assign(new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ color, depthWrite: false })), { receiveShadow: true, renderOrder });
    const corners = streets.flatMap(([x0, y0, x1, y1, width]) => {
      const [from, to] = [inSpace([x0, y0], 0), inSpace([x1, y1], 0)];
      const side = to.clone().sub(from).cross(THREE.Object3D.DEFAULT_UP).setLength(width / 2);
      const [a, b, c, d] = [from.clone().add(side), to.clone().add(side), to.clone().sub(side), from.clone().sub(side)];
      return [a, b, c, a, c, d];
    });
    const roads = new THREE.BufferGeometry().setFromPoints(corners).translate(0, centre.y, 0);
    roads.computeVertexNormals();
    const plane = new THREE.PlaneGeometry(4e4, 4e4, 64, 64).rotateX(-Math.PI / 2).translate(centre.x, centre.y, centre.z);
    dispose(this.plane);
    this.plane = new THREE.Group().add(flat(plane, isGrass ? "#66764a" : "#aaa8a0", -2), flat(roads, "#77797c", -1));
    this.scene.add(this.plane);
    this.redraw();
  }

  raycasterAt(event: PointerEvent | MouseEvent): THREE.Raycaster {
    const area = this.host.getBoundingClientRect();
    const at = new THREE.Vector2((2 * (event.clientX - area.left)) / area.width - 1, 1 - (2 * (event.clientY - area.top)) / area.height);
    const raycaster = new THREE.Raycaster();
    raycaster.setFromCamera(at, this.camera);
    return raycaster;
  }

  /** Where the pointer meets the level plane at this height. */
  pointOnGround(event: PointerEvent, height: number): Point | undefined {
    const hit = this.raycasterAt(event).ray.intersectPlane(new THREE.Plane(THREE.Object3D.DEFAULT_UP, -height), new THREE.Vector3());
    return hit && hit.distanceTo(this.camera.position) < this.camera.far ? [hit.x, -hit.z] : undefined;
  }

  /** How far above a point the pointer is. */
  heightAbove(event: PointerEvent, foot: THREE.Vector3): number {
    const facing = this.camera.position.clone().sub(foot).setY(0).normalize();
    const plane = new THREE.Plane().setFromNormalAndCoplanarPoint(facing, foot);
    return (this.raycasterAt(event).ray.intersectPlane(plane, new THREE.Vector3())?.y ?? foot.y) - foot.y;
  }

  /** A press and release without a drag between them. */
  onClick(listener: (event: PointerEvent) => void): void {
    const canvas = this.renderer.domElement;
    let pressed = new THREE.Vector2();
    canvas.addEventListener("pointerdown", (event) => (pressed = new THREE.Vector2(event.clientX, event.clientY)));
    canvas.addEventListener("pointerup", (event) => {
      if (event.button === 0 && pressed.distanceTo(new THREE.Vector2(event.clientX, event.clientY)) < 4) {
        listener(event);
      }
    });
  }
}
